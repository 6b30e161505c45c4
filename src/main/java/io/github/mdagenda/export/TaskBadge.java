package io.github.mdagenda.export;

import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.export.tree.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A label that shows one property of a task, such as its state or deadline.
 *
 * @param kind its class in HTML
 */
record TaskBadge(String kind, String text) {
  /** The state and priority, which come before a title. */
  static List<TaskBadge> state(Element task) {
    List<TaskBadge> badges = new ArrayList<>();
    if (!task.string("todo-keyword").isEmpty()) {
      badges.add(new TaskBadge(task.string("todo-type"), task.string("todo-keyword")));
    }
    if (!task.string("priority").isEmpty()) {
      int code = task.number("priority");
      badges.add(
          new TaskBadge(
              "priority", "#" + (code < 'A' ? Integer.toString(code) : Character.toString(code))));
    }
    return badges;
  }

  /** The dates, tags and assignees. */
  static List<TaskBadge> details(Element task) {
    List<TaskBadge> badges = new ArrayList<>();
    List<Element> reminders = task.elements("reminders");
    (reminders.isEmpty() ? task.elements("scheduled") : reminders)
        .forEach(date -> badges.add(new TaskBadge("date", when(date))));
    task.elements("deadline")
        .forEach(date -> badges.add(new TaskBadge("deadline", "due " + when(date))));
    task.elements("closed")
        .forEach(date -> badges.add(new TaskBadge("date", "closed " + when(date))));
    task.strings("tags").forEach(tag -> badges.add(new TaskBadge("tag", tag)));
    task.strings("assignees").forEach(login -> badges.add(new TaskBadge("assignee", "@" + login)));
    return badges;
  }

  static List<TaskBadge> all(Element task) {
    return Stream.concat(state(task).stream(), details(task).stream()).toList();
  }

  private static String when(Element timestamp) {
    String written =
        timestamp
            .string("raw-value")
            .replaceAll("[<>\\[\\]]", "")
            .replaceAll(" (?:r|[.+]?\\+)\\d+[a-z]\\S*", "");
    int count = timestamp.number("repeater-value");
    String unit = timestamp.string("repeater-unit");
    return count == 0
        ? written
        : written + " every " + (count == 1 ? unit : Strings.count(count, unit));
  }
}
