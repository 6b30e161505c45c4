package io.github.mdagenda.export;

import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.export.tree.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One thing that a headline or expression says of its task, in words.
 *
 * @param kind its class in HTML
 */
record Badge(String kind, String text) {
  /** The state and priority, which come before a title. */
  static List<Badge> state(Element task) {
    List<Badge> badges = new ArrayList<>();
    if (!task.string("todo-keyword").isEmpty()) {
      badges.add(new Badge(task.string("todo-type"), task.string("todo-keyword")));
    }
    if (!task.string("priority").isEmpty()) {
      int code = task.number("priority");
      badges.add(
          new Badge(
              "priority", "#" + (code < 'A' ? Integer.toString(code) : Character.toString(code))));
    }
    return badges;
  }

  /** The dates, tags and assignees. */
  static List<Badge> details(Element task) {
    List<Badge> badges = new ArrayList<>();
    List<Element> reminders = task.elements("reminders");
    (reminders.isEmpty() ? task.elements("scheduled") : reminders)
        .forEach(date -> badges.add(new Badge("date", when(date))));
    task.elements("deadline")
        .forEach(date -> badges.add(new Badge("deadline", "due " + when(date))));
    task.elements("closed").forEach(date -> badges.add(new Badge("date", "closed " + when(date))));
    task.strings("tags").forEach(tag -> badges.add(new Badge("tag", tag)));
    task.strings("assignees").forEach(login -> badges.add(new Badge("assignee", "@" + login)));
    return badges;
  }

  static List<Badge> all(Element task) {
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
