package io.github.mdagenda.workspace.config;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.UsageException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A TOML value, read from Jackson's parser because its mapper is slow to start.
 *
 * @param text a scalar as a string; else empty
 * @param array an array's elements; else empty
 * @param table a table's entries; else empty
 */
record TomlValue(JsonToken kind, String text, List<TomlValue> array, Map<String, TomlValue> table) {
  static TomlValue read(SourceFile source) throws IOException {
    try (JsonParser parser = new TomlFactory().createParser(source.text())) {
      parser.nextToken();
      return value(parser);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new UsageException(
          source.path()
              + (at == null ? "" : ":" + at.getLineNr() + ":" + at.getColumnNr())
              + ": not valid TOML: "
              + e.getOriginalMessage(),
          e);
    }
  }

  boolean isString() {
    return kind == JsonToken.VALUE_STRING;
  }

  boolean isArray() {
    return kind == JsonToken.START_ARRAY;
  }

  boolean isTable() {
    return kind == JsonToken.START_OBJECT;
  }

  private static TomlValue value(JsonParser parser) throws IOException {
    JsonToken kind = parser.currentToken();
    TomlValue value =
        new TomlValue(
            kind,
            kind.isScalarValue() ? parser.getText() : "",
            new ArrayList<>(),
            new LinkedHashMap<>());
    while (kind.isStructStart() && !parser.nextValue().isStructEnd()) {
      if (value.isArray()) {
        value.array.add(value(parser));
      } else {
        value.table.put(parser.currentName(), value(parser));
      }
    }
    return value;
  }
}
