package io.github.mdagenda.core.task;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A task, whichever notation it is written in. {@link Document#tasks} lists them, a {@link Series}
 * gives the days of a {@link Timestamp}, and a {@link TaskSyntax} edits one.
 *
 * <p>A task is a value: reading the same text again gives an equal task. Compare tasks with {@code
 * equals}, never by reference.
 *
 * @param line the title's line, from 1
 * @param lastLine the last line that holds its dates or state
 * @param path the titles of the headings and list items above it, outermost first
 * @param state its keyword, or empty for an Org headline without one
 * @param priority a letter such as {@code A}, or Org's number
 * @param id the fixed identity that the author gave it
 * @param finishedThrough on a repeating task, occurrences up to this day are finished
 */
public record Task(
    String file,
    int line,
    int lastLine,
    String title,
    List<String> path,
    Notation notation,
    String state,
    Status status,
    @Nullable String priority,
    List<String> labels,
    List<String> assignees,
    @Nullable String id,
    List<Timestamp> timestamps,
    @Nullable LocalDate finishedThrough) {
  /** Whether anything is left to do. */
  public enum Status {
    OPEN,
    DONE,
    CANCELLED
  }

  public static Builder builder(Notation notation) {
    return new Builder(notation);
  }

  /** This task beneath the headings and list items with these {@code titles}. */
  public Task under(List<String> titles) {
    return new Task(
        file,
        line,
        lastLine,
        title,
        titles,
        notation,
        state,
        status,
        priority,
        labels,
        assignees,
        id,
        timestamps,
        finishedThrough);
  }

  public boolean isDone() {
    return status != Status.OPEN;
  }

  public boolean repeats() {
    for (Timestamp timestamp : timestamps) {
      if (timestamp.repeat() != null) {
        return true;
      }
    }
    return false;
  }

  public Optional<Timestamp> deadline() {
    for (Timestamp timestamp : timestamps) {
      if (timestamp.kind() == Timestamp.Kind.DEADLINE) {
        return Optional.of(timestamp);
      }
    }
    return Optional.empty();
  }

  /** The occurrence that finishing means today: the latest that has arrived, else the next. */
  public LocalDate currentOccurrence(LocalDate today) {
    List<Series> series =
        timestamps.stream().map(timestamp -> new Series(this, timestamp)).toList();
    return series.stream()
        .flatMap(days -> days.upTo(today).stream())
        .max(Comparator.naturalOrder())
        .or(
            () ->
                series.stream()
                    .flatMap(days -> days.first().stream())
                    .min(Comparator.naturalOrder()))
        .orElse(today);
  }

  /** Collects a task's parts in the order that a reader meets them. */
  public static final class Builder {
    private final Notation notation;
    private final List<String> labels = new ArrayList<>();
    private final List<String> assignees = new ArrayList<>();
    private final List<Timestamp> timestamps = new ArrayList<>();
    private String state = "";
    private Status status = Status.OPEN;
    private @Nullable String priority;
    private @Nullable String id;
    private @Nullable LocalDate finishedThrough;

    private Builder(Notation notation) {
      this.notation = notation;
    }

    public Builder state(String value) {
      state = value;
      return this;
    }

    public Builder status(Status value) {
      status = value;
      return this;
    }

    public Builder priority(@Nullable String value) {
      priority = value;
      return this;
    }

    public Builder label(String value) {
      labels.add(value);
      return this;
    }

    public Builder assignee(String value) {
      assignees.add(value);
      return this;
    }

    public Builder id(@Nullable String value) {
      id = value;
      return this;
    }

    public Builder timestamp(Timestamp value) {
      timestamps.add(value);
      return this;
    }

    public Builder finishedThrough(LocalDate value) {
      finishedThrough = value;
      return this;
    }

    public Task build(String file, int line, int lastLine, String title, List<String> path) {
      return new Task(
          file,
          line,
          lastLine,
          title,
          path,
          notation,
          state,
          status,
          priority,
          distinct(labels),
          distinct(assignees),
          id,
          timestamps.size() == 1 ? List.of(timestamps.get(0)) : List.copyOf(timestamps),
          finishedThrough);
    }

    private static List<String> distinct(List<String> values) {
      return switch (values.size()) {
        case 0 -> List.of();
        case 1 -> List.of(values.get(0));
        default -> List.copyOf(new LinkedHashSet<>(values));
      };
    }
  }
}
