package io.github.mdagenda.bot.marker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A hidden comment such as {@code <!-- mdagenda v1 digest label=agenda day=2026-02-10 -->}. Each
 * field is a list of percent-encoded values, so no text can end the comment or forge a field.
 */
public record Marker(int version, String kind, SortedMap<String, List<String>> fields) {
  public static final int VERSION = 1;

  /** Spelt out, because {@link Pattern} looks single characters up in a table, and ranges not. */
  private static final String FIELD_CHARACTER =
      "[abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_%+.,=*/: -]";

  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  static final Pattern SYNTAX =
      Pattern.compile("<!-- mdagenda v(\\d{1,4}) ([a-z]+) (" + FIELD_CHARACTER + "*)>");

  /**
   * Starts a marker.
   *
   * @param label the workflow's label, which keeps two workflows apart
   * @param self the person whose token writes it; empty for an app
   */
  public static Marker of(String kind, String label, String self) {
    return new Marker(VERSION, kind, new TreeMap<>()).with("label", label).with("by", self);
  }

  /** The first marker in {@code text}. */
  public static Optional<Marker> find(String text) {
    Matcher marker = SYNTAX.matcher(text);
    if (!marker.find()) {
      return Optional.empty();
    }
    SortedMap<String, List<String>> fields = new TreeMap<>();
    for (String field : marker.group(3).split(" ", -1)) {
      int equals = field.indexOf('=');
      if (equals > 0) {
        fields.put(field.substring(0, equals), values(field.substring(equals + 1)));
      }
    }
    return Optional.of(new Marker(Integer.parseInt(marker.group(1)), marker.group(2), fields));
  }

  /** The kind of the first marker in {@code text}, without the work of reading its fields. */
  public static Optional<String> kindIn(String text) {
    Matcher marker = SYNTAX.matcher(text);
    return marker.find() ? Optional.of(marker.group(2)) : Optional.empty();
  }

  /** Whether {@code text} begins with a marker, as all that the bot writes does. */
  public static boolean leads(String text) {
    return SYNTAX.matcher(text.stripLeading()).lookingAt();
  }

  /**
   * Whether two posts are the same one. All that the bot writes begins with a marker of its own.
   */
  public static boolean sharesFirstLine(String one, String other) {
    return one.lines().findFirst().equals(other.lines().findFirst());
  }

  /** The field's value; empty when it is absent. */
  public String get(String name) {
    List<String> values = list(name);
    return values.size() == 1 ? values.get(0) : String.join(",", values);
  }

  public List<String> list(String name) {
    return fields.getOrDefault(name, List.of());
  }

  /** The field as a number; 0 when it is absent or damaged. */
  public int number(String name) {
    String value = get(name);
    return NUMBER.matcher(value).matches() ? Integer.parseInt(value) : 0;
  }

  public boolean isFor(String label) {
    return get("label").equalsIgnoreCase(label);
  }

  public String by() {
    return get("by");
  }

  /** This marker with a field set. An empty value removes it. */
  public Marker with(String name, String value) {
    return with(name, value.isEmpty() ? List.of() : List.of(value));
  }

  public Marker with(String name, int value) {
    return with(name, value == 0 ? "" : Integer.toString(value));
  }

  public Marker with(String name, List<String> values) {
    SortedMap<String, List<String>> changed = new TreeMap<>(fields);
    if (values.isEmpty()) {
      changed.remove(name);
    } else {
      changed.put(name, List.copyOf(values));
    }
    return new Marker(version, kind, changed);
  }

  public String render() {
    StringJoiner text =
        new StringJoiner(" ", "<!-- mdagenda v" + version + " " + kind + " ", " -->");
    fields.forEach(
        (name, values) ->
            text.add(name + "=" + String.join(",", values.stream().map(Marker::encode).toList())));
    return text.toString();
  }

  private static String encode(String value) {
    return URLEncoder.encode(value, UTF_8)
        .replace("%2F", "/")
        .replace("%3A", ":")
        .replace("--", "-%2D");
  }

  private static List<String> values(String encoded) {
    String[] values = encoded.split(",", -1);
    for (int i = 0; i < values.length; i++) {
      values[i] = decode(values[i]);
    }
    return List.of(values);
  }

  private static String decode(String value) {
    try {
      return value.indexOf('%') < 0 ? value.replace('+', ' ') : URLDecoder.decode(value, UTF_8);
    } catch (IllegalArgumentException damaged) {
      return value;
    }
  }
}
