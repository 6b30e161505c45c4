package io.github.mdagenda.view.merge;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.mdagenda.core.agenda.Deadline;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.Strings;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One entry of a JSON agenda. A field of the wrong form is an {@link IllegalArgumentException}. */
record JsonEntry(JsonNode fields) {
  private static final Range NOWHERE = new Range(0, 0);
  private static final Pattern WEB_ADDRESS =
      Pattern.compile("(?i)https?://[^\\s\\p{Cntrl}/?#][^\\s\\p{Cntrl}]*");
  private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

  Entry read(String fallbackRepository) {
    if (!fields.isObject()) {
      throw new IllegalArgumentException("an entry must be an object");
    }
    Entry.Kind kind = kind();
    LocalDate due =
        kind == Entry.Kind.UNDATED ? null : day(fields.hasNonNull("due") ? "due" : "date");
    LocalTime time = due == null ? null : time("time");
    Deadline deadline =
        fields.hasNonNull("deadline") ? new Deadline(day("deadline"), time("deadline_time")) : null;

    Task.Builder builder =
        Task.builder(notation())
            .state(requireNonNullElse(optional("state"), ""))
            .status(isDone() ? Task.Status.DONE : Task.Status.OPEN)
            .priority(optional("priority"));
    strings("labels").forEach(builder::label);
    strings("assignees").forEach(builder::assignee);
    if (due != null) {
      builder.timestamp(
          Timestamp.of(Timestamp.Kind.valueOf(kind.name()), due, time, null, NOWHERE));
    }
    if (deadline != null && kind != Entry.Kind.DEADLINE) {
      builder.timestamp(
          Timestamp.of(Timestamp.Kind.DEADLINE, deadline.date(), deadline.time(), null, NOWHERE));
    }
    String url = optional("url");
    return new Entry(
        builder.build(required("file"), line(), line(), required("title"), strings("path")),
        kind,
        due,
        due,
        time,
        deadline,
        "",
        new Entry.Origin(
            requireNonNullElse(optional("repository"), fallbackRepository),
            url != null && WEB_ADDRESS.matcher(url).matches() ? url : null));
  }

  private Entry.Kind kind() {
    String word = required("kind");
    return Arrays.stream(Entry.Kind.values())
        .filter(kind -> kind.word().equals(word))
        .findFirst()
        .orElseThrow(() -> wrong("kind", "reminder, deadline, event or undated"));
  }

  /** An older agenda names no notation, and a newer one may name one that is unknown here. */
  private Notation notation() {
    return Notation.withKey(optional("notation")).orElse(Notation.MDEXPR);
  }

  private int line() {
    JsonNode line = fields.path("line");
    if (!line.isInt() || line.intValue() < 1) {
      throw wrong("line", "a number from 1");
    }
    return line.intValue();
  }

  private boolean isDone() {
    if (fields.hasNonNull("done") && !fields.path("done").isBoolean()) {
      throw wrong("done", "true or false");
    }
    return fields.path("done").booleanValue();
  }

  private LocalDate day(String name) {
    String text = fields.path(name).asText();
    try {
      return LocalDate.parse(DAY.matcher(text).matches() ? text : "");
    } catch (DateTimeParseException e) {
      throw wrong(name, "a date such as 2026-02-10");
    }
  }

  private @Nullable LocalTime time(String name) {
    try {
      return fields.hasNonNull(name) ? LocalTime.parse(fields.path(name).asText()) : null;
    } catch (DateTimeParseException e) {
      throw wrong(name, "a time such as 09:00");
    }
  }

  private List<String> strings(String name) {
    JsonNode list = fields.path(name);
    if (fields.hasNonNull(name)
        && !(list.isArray() && list.valueStream().allMatch(JsonNode::isTextual))) {
      throw wrong(name, "a list of strings");
    }
    return list.valueStream().map(JsonNode::textValue).toList();
  }

  private @Nullable String optional(String name) {
    return fields.hasNonNull(name) ? required(name) : null;
  }

  private String required(String name) {
    if (!fields.path(name).isTextual()) {
      throw wrong(name, "a string");
    }
    return fields.path(name).textValue();
  }

  private IllegalArgumentException wrong(String name, String expected) {
    return new IllegalArgumentException(
        "this entry's \""
            + name
            + "\" must be "
            + expected
            + (fields.has(name)
                ? ", not " + Strings.shorten(fields.path(name).toString(), 40)
                : ", but is missing"));
  }
}
