package io.github.mdagenda.workspace.config;

import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.text.Strings;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/**
 * The values that a setting accepts.
 *
 * @param accepts for the message about a bad value
 */
public record SettingType(Form form, String accepts) {
  static final SettingType SWITCH = new SettingType(Form.SWITCH, "true or false");
  static final SettingType COUNT = new SettingType(Form.COUNT, "a whole number from 0");
  static final SettingType TEXT = new SettingType(Form.TEXT, "text");
  static final SettingType LINES = new SettingType(Form.LINES, "paths or globs, one a line");
  static final SettingType WORDS = new SettingType(Form.WORDS, "names, one a line or with commas");
  static final SettingType LABEL =
      new SettingType(Form.LABEL, "a label of up to 50 characters with no comma");
  static final SettingType ZONE =
      new SettingType(Form.ZONE, "a time zone such as UTC or Europe/Berlin");
  static final SettingType MOMENT =
      new SettingType(
          Form.MOMENT, "a moment such as 2026-01-15, 2026-01-15T08:00 or 2026-01-15T08:00Z");
  static final SettingType NOTATIONS =
      new SettingType(Form.NOTATIONS, "any of " + String.join(", ", notationNames()));

  /** How a value is checked. */
  public enum Form {
    SWITCH,
    COUNT,
    TEXT,
    LINES,
    WORDS,
    LABEL,
    ZONE,
    MOMENT,
    NOTATIONS,
    CHOICE
  }

  private static List<String> notationNames() {
    List<String> names = new ArrayList<>();
    for (Notation notation : Notation.values()) {
      if (notation.isSelectable()) {
        names.add(notation.key());
      }
    }
    return names;
  }

  static SettingType oneOf(String... choices) {
    return new SettingType(Form.CHOICE, String.join(", ", choices));
  }

  public boolean isList() {
    return form == Form.LINES || form == Form.WORDS || form == Form.NOTATIONS;
  }

  /** The elements of a list. Only globs may hold commas. */
  List<String> split(String value) {
    return (form == Form.LINES ? value : value.replace(',', '\n'))
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .toList();
  }

  boolean allows(String value) {
    try {
      return switch (form) {
        case TEXT, LINES, WORDS -> true;
        case SWITCH -> value.equalsIgnoreCase("true") || value.equalsIgnoreCase("false");
        case COUNT -> Integer.parseInt(value) >= 0;
        case LABEL ->
            value.length() <= 50 && !value.contains(",") && Strings.printable(value).equals(value);
        case ZONE -> !ZoneId.of(value).getId().isEmpty();
        case MOMENT -> NowParser.parse(value, ZoneOffset.UTC).getYear() <= 9999;
        case NOTATIONS ->
            // "org" has no effect here, but earlier releases accepted it.
            split(value).stream()
                .allMatch(
                    name -> notationNames().contains(name) || name.equals(Notation.ORG.key()));
        case CHOICE -> List.of(accepts.split(", ")).contains(value);
      };
    } catch (NumberFormatException | DateTimeException unreadable) {
      return false;
    }
  }
}
