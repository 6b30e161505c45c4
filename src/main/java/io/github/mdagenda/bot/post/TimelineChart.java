package io.github.mdagenda.bot.post;

import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.UrgencyGroups;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Strings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The nearest days as a Mermaid timeline. It is a picture of the lists, so it shows only a few. */
final class TimelineChart {
  private static final int OVERDUE_DAYS = 2;
  private static final int COMING_DAYS = 4;
  private static final int TASKS_PER_DAY = 3;
  private static final int TITLE_LENGTH = 48;

  /** Mermaid's timeline has no escapes, so its syntax gives way to full-width twins. */
  private static final String SYNTAX = ":;#%<>&`{}@\\$";

  private static final int TO_FULL_WIDTH = 0xFEE0;

  private record Section(String name, String colour, List<String> days) {}

  private TimelineChart() {}

  /** A fenced block, or nothing if no task has a date. */
  static String of(UrgencyGroups groups) {
    List<String> overdue = days(groups.overdue());
    List<Section> sections =
        Stream.of(
                new Section(
                    "Overdue",
                    "#ffc9c4",
                    overdue.subList(Math.max(0, overdue.size() - OVERDUE_DAYS), overdue.size())),
                new Section("Today", "#ffe28a", days(groups.today())),
                new Section(
                    "Coming",
                    "#b6dcff",
                    days(groups.coming()).stream().limit(COMING_DAYS).toList()))
            .filter(section -> !section.days.isEmpty())
            .toList();
    StringJoiner colours = new StringJoiner(", ", "  %%{init: {'themeVariables': {", "}}}%%\n");
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < sections.size(); i++) {
      Section section = sections.get(i);
      colours.add("'cScale" + i + "': '" + section.colour + "', 'cScaleLabel" + i + "': '#1f2328'");
      lines
          .append("  section ")
          .append(section.name)
          .append('\n')
          .append(String.join("", section.days));
    }
    return sections.isEmpty() ? "" : "```mermaid\ntimeline\n" + colours + lines + "```";
  }

  private static List<String> days(List<Entry> entries) {
    Map<LocalDate, List<Entry>> byDay = new TreeMap<>();
    for (Entry entry : entries) {
      byDay
          .computeIfAbsent(Objects.requireNonNull(entry.date()), day -> new ArrayList<>())
          .add(entry);
    }
    List<String> lines = new ArrayList<>();
    byDay.forEach(
        (day, tasks) -> {
          StringJoiner line = new StringJoiner(" : ", "    ", "\n").add(Phrases.when(day, null));
          tasks.stream().limit(TASKS_PER_DAY).forEach(entry -> line.add(label(entry.task())));
          if (tasks.size() > TASKS_PER_DAY) {
            line.add("and " + (tasks.size() - TASKS_PER_DAY) + " more");
          }
          lines.add(line.toString());
        });
    return lines;
  }

  private static String label(Task task) {
    StringBuilder label = new StringBuilder();
    Strings.shorten(RichText.plainTitle(task).replace("`", ""), TITLE_LENGTH)
        .chars()
        .forEach(c -> label.append((char) (SYNTAX.indexOf(c) < 0 ? c : c + TO_FULL_WIDTH)));
    return label.toString();
  }
}
