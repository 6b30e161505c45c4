package io.github.mdagenda.bot.post;

import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.task.Checklist;
import io.github.mdagenda.core.task.Repeat;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Gfm;
import io.github.mdagenda.core.text.Strings;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Dates and titles, worded the same way in everything that the bot posts. */
public final class Phrases {
  /** A longer title or message is cut, so that one row cannot fill a page. */
  private static final int LONGEST = 300;

  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);

  private Phrases() {}

  /** Such as {@code Tue 17 Feb 2026 09:00}. */
  public static String when(LocalDate date, @Nullable LocalTime time) {
    return DAY.format(date) + (time == null ? "" : " " + time);
  }

  /** Such as {@code Tue 17 Feb 2026, every month}. */
  public static String when(Timestamp timestamp) {
    Repeat repeat = timestamp.repeat();
    return when(timestamp.date(), timestamp.time())
        + (repeat == null ? "" : ", " + repeat.describe());
  }

  /** Users' text, for a line of Markdown. */
  public static String text(String text) {
    return Gfm.text(Strings.shorten(text, LONGEST));
  }

  /** Users' text as a link, if there is an address. */
  public static String link(String text, @Nullable String url) {
    return url == null ? text(text) : Gfm.link(Strings.shorten(text, LONGEST), url);
  }

  /** The task's title on one line, and never empty. */
  public static String title(Task task) {
    String title = Strings.printable(task.title()).strip();
    return title.isEmpty() ? Strings.printable("Untitled task in " + task.file()) : title;
  }

  /** A checklist's title, or else its file's name, as a link to its line. */
  static String checklist(Checklist list, LineLinks links) {
    String title = RichText.words(list.file(), list.title());
    return link(title.isEmpty() ? list.file() : title, links.to(list.file(), list.line()));
  }

  static String problem(Diagnostic problem, LineLinks links) {
    return "- **%s** %s: %s"
        .formatted(
            problem.severity().word(),
            link(problem.file() + ":" + problem.line(), links.to(problem.file(), problem.line())),
            text(problem.message()));
  }
}
