package io.github.mdagenda.export;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.mdagenda.core.text.Json;
import io.github.mdagenda.export.tree.Element;
import io.github.mdagenda.export.tree.ElementType;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The syntax tree as JSON. Plain text is a string, and every other node an object. */
final class JsonExport {
  private JsonExport() {}

  static String of(Element root) {
    return Json.of(json -> write(json, root));
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof Element node) {
      node(json, node);
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object member : list) {
        write(json, member);
      }
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else {
      json.writeObject(value);
    }
  }

  private static void node(JsonGenerator json, Element node) throws IOException {
    if (node.is(ElementType.PLAIN_TEXT)) {
      json.writeString(node.value());
      return;
    }
    json.writeStartObject();
    json.writeStringField("type", node.type().word());
    if (node.is(ElementType.ORG_DATA) || node.is(ElementType.HEADLINE)) {
      json.writeStringField("file", node.place().document().path());
      json.writeNumberField("line", node.place().line());
    }
    json.writeFieldName("properties");
    write(json, node.properties());
    json.writeFieldName("contents");
    write(json, node.contents());
    json.writeEndObject();
  }
}
