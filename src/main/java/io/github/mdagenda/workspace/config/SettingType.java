package io.github.mdagenda.workspace.config;

import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.text.Strings;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/** The values that a setting accepts. */
public enum SettingType {
  SWITCH("true|false", "true or false"),
  COUNT("N", "a whole number from 0"),
  DAYS("DAYS", "a whole number from 0 to 3650"),
  LOGINS("LOGIN", "logins of people, or codeowners, one a line or with commas"),
  FILE("FILE", "text"),
  MATCH("MATCH", "text"),
  PATHS("PATH", "paths or globs, one a line"),
  NAMES("NAME", "names, one a line or with commas"),
  LABEL("NAME", "a label of up to 50 characters with no comma"),
  ZONE("ZONE", "a time zone such as UTC or Europe/Berlin"),
  MOMENT("MOMENT", "a moment such as 2026-01-15, 2026-01-15T08:00 or 2026-01-15T08:00Z"),
  NOTATIONS("LIST", "any of " + String.join(", ", notationNames())),
  CHAT("SERVICE", "slack, discord, teams, mattermost, json"),
  FORGE("KIND", "github, gitea"),
  DELIVERY("HOW", "commit, pull-request, off"),
  FAILURE("WHEN", "never, error, overdue, new-error, new-overdue");

  private final String valueName;
  private final String accepts;

  SettingType(String valueName, String accepts) {
    this.valueName = valueName;
    this.accepts = accepts;
  }

  /** What help calls the value, such as {@code NAME} in {@code --label=NAME}. */
  public String valueName() {
    return valueName;
  }

  /** The accepted values in words, for the message about a bad one. */
  String accepts() {
    return accepts;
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

  boolean isList() {
    return this == PATHS || this == NAMES || this == LOGINS || this == NOTATIONS;
  }

  /** The elements of a list. Only globs may hold commas. */
  List<String> split(String value) {
    return (this == PATHS ? value : value.replace(',', '\n'))
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .toList();
  }

  boolean allows(String value) {
    try {
      return switch (this) {
        case FILE, MATCH, PATHS, NAMES -> true;
        case SWITCH -> value.equalsIgnoreCase("true") || value.equalsIgnoreCase("false");
        case COUNT -> Integer.parseInt(value) >= 0;
        case DAYS -> value.matches("\\d{1,4}") && Integer.parseInt(value) <= 3650;
        case LOGINS -> split(value).stream().allMatch(login -> login.matches("@?\\w[\\w.-]{0,63}"));
        case LABEL ->
            value.length() <= 50 && !value.contains(",") && Strings.printable(value).equals(value);
        case ZONE -> !ZoneId.of(value).getId().isEmpty();
        case MOMENT -> NowParser.parse(value, ZoneOffset.UTC).getYear() <= 9999;
        case NOTATIONS ->
            // "org" has no effect here, but earlier releases accepted it.
            split(value).stream()
                .allMatch(
                    name ->
                        Notation.withKey(name)
                            .filter(notation -> !notation.isInferred())
                            .isPresent());
        case CHAT, FORGE, DELIVERY, FAILURE -> List.of(accepts.split(", ")).contains(value);
      };
    } catch (NumberFormatException | DateTimeException unreadable) {
      return false;
    }
  }
}
