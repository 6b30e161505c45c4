package io.github.mdagenda.edit.serial;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.UsageException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One object of the JSON tree, whose fields are checked as they are read.
 *
 * @param path where it is, as jq writes that: {@code .[2].children[0]}
 */
record JsonObjectReader(String path, JsonNode json) {
  /** No outline is this deep, and a typing error must not ask for gigabytes of stars. */
  private static final int DEEPEST_LEVEL = 100_000;

  /** The elements of the array {@code json}, or {@code json} itself. */
  static List<JsonObjectReader> in(String path, JsonNode json) {
    if (!json.isArray()) {
      return List.of(new JsonObjectReader(path, json));
    }
    return IntStream.range(0, json.size())
        .mapToObj(i -> new JsonObjectReader(path + "[" + i + "]", json.get(i)))
        .toList();
  }

  List<JsonObjectReader> children() {
    return json.hasNonNull("children") ? in(field("children"), json.get("children")) : List.of();
  }

  /** The string {@code name}: {@code fallback} if it is left out, and empty if it is null. */
  String string(String name, String fallback) {
    JsonNode value = json.get(name);
    if (value != null && !value.isNull() && !value.isTextual()) {
      throw error(name, "expected a string, not " + shown(value));
    }
    return value == null ? fallback : value.asText("");
  }

  /** The element's fields, with those of {@code written} for any that it leaves out. */
  HeadlineFields fieldsOr(HeadlineFields written) {
    return new HeadlineFields(
        level(written.level()),
        line("keyword", written.keyword()),
        line("priority", written.priority()),
        line("title", written.title()),
        tags(written.tags()));
  }

  UsageException error(String name, String problem) {
    return new UsageException(field(name) + ": " + problem);
  }

  private String line(String name, String written) {
    String value = string(name, written);
    if (value.equals(written)) {
      return value;
    }
    if (value.lines().count() > 1) {
      throw error(name, "expected one line; put the others into a section");
    }
    return value.strip();
  }

  private int level(int written) {
    JsonNode value = json.get("level");
    if (value == null || value.isNull() || (written == 0 && string("type", "").equals("item"))) {
      return written;
    }
    if (!value.isInt() || value.intValue() < 1 || value.intValue() > DEEPEST_LEVEL) {
      throw error("level", "expected a whole number from 1, not " + shown(value));
    }
    return value.intValue();
  }

  private List<String> tags(List<String> written) {
    JsonNode value = json.get("tags");
    if (value == null) {
      return written;
    }
    if (!(value.isArray() || value.isNull())
        || !value.valueStream().allMatch(JsonNode::isTextual)) {
      throw error("tags", "expected an array of strings, not " + shown(value));
    }
    List<String> tags = value.valueStream().map(JsonNode::asText).toList();
    return tags.equals(written) ? tags : tags.stream().distinct().toList();
  }

  private String field(String name) {
    return (path.equals(".") ? "" : path) + "." + name;
  }

  private static String shown(JsonNode value) {
    return Strings.shorten(value.toString(), 40);
  }
}
