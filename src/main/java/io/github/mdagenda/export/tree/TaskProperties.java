package io.github.mdagenda.export.tree;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Interval;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.org.OrgTimestamp;
import io.github.mdagenda.format.org.TimestampStep;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The properties that headlines, tasks and timestamps have in both formats. */
final class TaskProperties {
  private TaskProperties() {}

  /** A headline that is no task. */
  static Element headline(SourcePosition place, int level, String rawValue, List<Element> title) {
    Element headline =
        Element.of(ElementType.HEADLINE, place)
            .with("level", level)
            .with("raw-value", rawValue)
            .with("title", title);
    for (String flag : List.of("archivedp", "commentedp", "footnote-section-p")) {
      headline = headline.with(flag, false);
    }
    return task(headline, "", false, null, List.of())
        .with("scheduled", null)
        .with("deadline", null)
        .with("closed", null);
  }

  /** Adds a state and tags. A lettered priority becomes its character's code, as in Emacs. */
  static Element task(
      Element node, String keyword, boolean done, @Nullable String priority, List<String> tags) {
    Integer code = null;
    if (priority != null) {
      code = priority.matches("[0-9]{1,2}") ? Integer.parseInt(priority) : priority.codePointAt(0);
    }
    return node.with("todo-keyword", keyword.isEmpty() ? null : keyword)
        .with("todo-type", keyword.isEmpty() ? null : done ? "done" : "todo")
        .with("priority", code)
        .with("tags", tags);
  }

  /** Adds what a task in Markdown says. */
  static Element task(Element node, Task task) {
    Document document = node.place().document();
    List<Element> reminders =
        task.timestamps().stream()
            .filter(date -> date.kind() != Timestamp.Kind.DEADLINE)
            .map(date -> timestamp(document, date))
            .toList();
    return task(node, task.state(), task.isDone(), task.priority(), task.labels())
        .with("scheduled", reminders.isEmpty() ? null : reminders.get(0))
        .with("deadline", task.deadline().map(date -> timestamp(document, date)).orElse(null))
        .with("reminders", reminders)
        .with("assignees", task.assignees());
  }

  static Element timestamp(SourcePosition place, String rawValue, OrgTimestamp read) {
    OrgTimestamp until = read.until();
    LocalTime endTime =
        until != null ? until.time() : read.endTime() != null ? read.endTime() : read.time();
    boolean range = until != null || read.endTime() != null;
    Element node =
        Element.of(ElementType.TIMESTAMP, place)
            .with("type", (read.active() ? "active" : "inactive") + (range ? "-range" : ""))
            .with("raw-value", rawValue);
    node =
        moment(
            moment(node, "start", read.date(), read.time()),
            "end",
            until == null ? read.date() : until.date(),
            endTime);
    for (TimestampStep step : read.steps()) {
      String type =
          switch (step.mark()) {
            case "+" -> "cumulate";
            case "++" -> "catch-up";
            case ".+" -> "restart";
            case "-" -> "all";
            default -> "first";
          };
      node =
          step(node, step.isRepeater() ? "repeater" : "warning", type, step.count(), step.unit());
    }
    return node;
  }

  private static Element timestamp(Document document, Timestamp date) {
    String written = document.source().text(date.range()).replaceAll("^[*_]+|[*_]+$", "");
    Element node =
        Element.of(ElementType.TIMESTAMP, new SourcePosition(document, date.range().start()))
            .with("type", "active")
            .with("raw-value", Strings.squeeze(written));
    node = moment(moment(node, "start", date.date(), date.time()), "end", date.date(), date.time());
    return date.repeat() instanceof Interval step
        ? step(node, "repeater", "cumulate", step.count(), step.unit())
        : node;
  }

  private static Element moment(
      Element node, String side, LocalDate date, @Nullable LocalTime time) {
    return node.with("year-" + side, date.getYear())
        .with("month-" + side, date.getMonthValue())
        .with("day-" + side, date.getDayOfMonth())
        .with("hour-" + side, time == null ? null : time.getHour())
        .with("minute-" + side, time == null ? null : time.getMinute());
  }

  private static Element step(
      Element node, String name, String type, int count, Interval.Unit unit) {
    return node.with(name + "-type", type)
        .with(name + "-value", count)
        .with(name + "-unit", unit.name().toLowerCase(Locale.ROOT));
  }
}
