package io.github.mdagenda.bot.history;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/**
 * Writes a task in one notation, from that notation's manual and with none of the product's code.
 */
enum TaskWriter {
  MDEXPR("{<%s> agenda}$", "{<%s> **<%s>** agenda}$", "{<%s r%sd> agenda}$"),
  TASKS("📅 %s", "⏳ %s 📅 %s", "🔁 %3$s 📅 %1$s"),
  DATAVIEW("[due:: %s]", "[scheduled:: %s] [due:: %s]", "[repeat:: %3$s] [due:: %1$s]"),
  REMINDER("(@%s)", "(@%s) 📅 %s", "(@%1$s 🔁%3$s)"),
  KANBAN("@{%s}", "@{%s} 📅 %s", ""),
  TODO_TXT("due:%s", "t:%s due:%s", "due:%s rec:+%sd"),
  PLAIN("by %s", "", ""),
  LOGSEQ("DEADLINE: <%s>", "SCHEDULED: <%s>\n  DEADLINE: <%s>", "SCHEDULED: <%s ++%sd>"),
  ORG("DEADLINE: <%s>", "SCHEDULED: <%s> DEADLINE: <%s>", "SCHEDULED: <%s +%sd>");

  private static final DateTimeFormatter WITH_WEEKDAY =
      DateTimeFormatter.ofPattern("uuuu-MM-dd EEE", Locale.ENGLISH);

  /** Takes the date. */
  private final String oneDate;

  /** Takes a reminder and a deadline. Empty if the notation has no such pair. */
  private final String twoDates;

  /** Takes the date, the step in days and the step in words. Empty if there are no repeats. */
  private final String repeat;

  TaskWriter(String oneDate, String twoDates, String repeat) {
    this.oneDate = oneDate;
    this.twoDates = twoDates;
    this.repeat = repeat;
  }

  boolean hasTwoDates() {
    return !twoDates.isEmpty();
  }

  boolean hasRepeats() {
    return !repeat.isEmpty();
  }

  /** Whether a task's only date is a deadline. */
  boolean hasDeadlineAlone() {
    return this != MDEXPR && this != REMINDER;
  }

  /** The other notations have a keyword, a title of one line, and their dates below that. */
  boolean hasBox() {
    return this != LOGSEQ && this != ORG;
  }

  /** An open task. A line break in the title wraps it. */
  String task(String title, List<LocalDate> dates, int step, boolean datesFirst) {
    String fields = fields(dates, step);
    String words = title.replace("\n", "\n  ");
    if (!hasBox()) {
      return opening(false) + words + "\n  " + fields + "\n";
    }
    // An expression belongs to its own line, and a plain date follows its words.
    boolean canLead = this != PLAIN && !(this == MDEXPR && title.contains("\n"));
    return opening(false)
        + (datesFirst && canLead ? fields + " " + words : words + " " + fields)
        + "\n";
  }

  boolean isDone(String task) {
    return task.startsWith(opening(true));
  }

  /** The task after a person has ticked it, or has taken back a tick and its date. */
  String marked(String task, boolean done) {
    return opening(done)
        + task.substring(opening(!done).length())
            .replaceFirst(" +(✅ [\\d-]{10}|\\[completion:: [\\d-]{10}])", "");
  }

  String date(LocalDate day) {
    return hasBox() ? day.toString() : WITH_WEEKDAY.format(day);
  }

  private String opening(boolean done) {
    if (hasBox()) {
      return done ? "- [x] " : "- [ ] ";
    }
    return (this == ORG ? "* " : "- ") + (done ? "DONE " : "TODO ");
  }

  private String fields(List<LocalDate> dates, int step) {
    String first = date(dates.get(0));
    if (step > 0) {
      return repeat.formatted(first, step, step == 1 ? "every day" : "every " + step + " days");
    }
    return dates.size() == 1
        ? oneDate.formatted(first)
        : twoDates.formatted(first, date(dates.get(1)));
  }
}
