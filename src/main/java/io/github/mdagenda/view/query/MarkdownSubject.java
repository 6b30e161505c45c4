package io.github.mdagenda.view.query;

import static java.util.Objects.requireNonNullElse;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Series;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.org.OrgSettings;
import io.github.mdagenda.format.org.OrgTimestamp;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A task in Markdown, seen as a headline: labels are its tags, and reminders are SCHEDULED. */
record MarkdownSubject(SourceFile source, Node node, Task task) implements Subject {
  static List<Subject> of(Document document) {
    List<Subject> subjects = new ArrayList<>();
    for (Node node : Node.flatten(document.nodes())) {
      Task task = node.task();
      if (task != null) {
        subjects.add(new MarkdownSubject(document.source(), node, task));
      }
    }
    return subjects;
  }

  @Override
  public boolean isHidden() {
    return false;
  }

  @Override
  public boolean isTask() {
    return true;
  }

  @Override
  public boolean isDone() {
    return task.isDone();
  }

  @Override
  public String keyword() {
    return task.state();
  }

  @Override
  public String priority() {
    return requireNonNullElse(task.priority(), OrgSettings.DEFAULT_PRIORITY);
  }

  @Override
  public boolean has(Timestamp.Kind kind) {
    for (Timestamp timestamp : task.timestamps()) {
      if (timestamp.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean hasTag(String tag) {
    return task.labels().contains(tag);
  }

  @Override
  public Range ownRange() {
    for (Node below : Node.flatten(node.children())) {
      if (below.task() != null || below.kind() == Node.Kind.HEADING) {
        return new Range(node.range().start(), below.range().start());
      }
    }
    return node.range();
  }

  @Override
  public String property(String name) {
    return switch (name) {
      case "TODO" -> keyword();
      case "LEVEL" -> Integer.toString(node.level());
      case "PRIORITY" -> priority();
      case "ITEM" -> task.title();
      case "FILE" -> task.file();
      case "CATEGORY" -> Subject.categoryOf(task.file());
      case "TAGS", "ALLTAGS" -> Subject.tagString(task.labels());
      case "SCHEDULED" -> earliest(Timestamp.Kind.REMINDER);
      case "DEADLINE" -> earliest(Timestamp.Kind.DEADLINE);
      case "ID" -> requireNonNullElse(task.id(), "");
      case "ASSIGNEES" -> String.join(" ", task.assignees());
      default -> "";
    };
  }

  /** The first unfinished date of this kind, as Org would write it. */
  private String earliest(Timestamp.Kind kind) {
    return task.timestamps().stream()
        .filter(timestamp -> timestamp.kind() == kind)
        .flatMap(
            timestamp ->
                new Series(task, timestamp)
                    .first().stream().map(day -> written(day, timestamp.time())))
        .min(Comparator.naturalOrder())
        .map(text -> "<" + text + ">")
        .orElse("");
  }

  private static String written(LocalDate day, @Nullable LocalTime time) {
    return OrgTimestamp.format(day) + (time == null ? "" : " " + time);
  }
}
