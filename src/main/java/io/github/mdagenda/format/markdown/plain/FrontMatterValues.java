package io.github.mdagenda.format.markdown.plain;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.TextScan;
import io.github.mdagenda.format.markdown.block.FrontMatter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The keys and plain values of a file's front matter, as a YAML or TOML library reads them. */
final class FrontMatterValues {
  /**
   * One key of the top level.
   *
   * @param line the line that the key is on
   */
  record Value(String key, String text, Range line) {}

  private FrontMatterValues() {}

  /** The lines between the fences; none if there is no front matter. */
  static List<Range> lines(SourceFile source) {
    int end = FrontMatter.end(source);
    List<Range> lines = new ArrayList<>();
    for (int line = 2; end > 0 && line < source.lineOf(end - 1); line++) {
      lines.add(new Range(source.lineStart(line), source.lineEnd(line)));
    }
    return lines;
  }

  /** The key that {@code line} seems to set at the top level, or an empty text. */
  static String keyOn(String line) {
    int end = TextScan.findEither(line, ':', '=', 0, line.length());
    return end == line.length() || " \t-#".indexOf(line.charAt(0)) >= 0
        ? ""
        : line.substring(0, end).replace("\"", "").replace("'", "").strip();
  }

  /**
   * Parses the front matter, which has these {@code lines}.
   *
   * @throws IOException if it is malformed
   */
  static List<Value> parse(SourceFile source, List<Range> lines) throws IOException {
    Map<String, Range> linesByKey = new HashMap<>();
    StringJoiner text = new StringJoiner("\n");
    for (Range line : lines) {
      text.add(source.text(line));
      linesByKey.putIfAbsent(keyOn(source.text(line)), line);
    }
    JsonFactory format = source.text().startsWith("+++") ? new TomlFactory() : new YAMLFactory();
    List<Value> values = new ArrayList<>();
    try (JsonParser parser = format.createParser(text.toString())) {
      boolean isTable = parser.nextToken() == JsonToken.START_OBJECT;
      while (isTable && parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        JsonToken value = parser.nextToken();
        Range line = linesByKey.get(key);
        if (value != null && value.isScalarValue() && line != null) {
          values.add(new Value(key, parser.getText(), line));
        }
        parser.skipChildren();
      }
    } catch (RuntimeException malformed) {
      throw new IOException(malformed);
    }
    return values;
  }
}
