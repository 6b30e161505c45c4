package io.github.mdagenda.format.org;

import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Strings;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What Emacs records when a headline is finished or moved, by {@code #+STARTUP}, keywords and
 * properties.
 */
final class OrgLogging {
  private static final String LOGBOOK = "LOGBOOK";

  private final OrgSettings settings;
  private final OrgEntry entry;

  /** The options and keywords in force, such as {@code logdone} and {@code WAIT(w@/!)}. */
  private final List<String> words = new ArrayList<>();

  OrgLogging(OrgSettings settings, OrgEntry entry) {
    this.settings = settings;
    this.entry = entry;
    String local = entry.inheritedProperty("LOGGING", settings);
    if (local == null) {
      words.add("logrepeat");
      words.addAll(settings.startup());
      settings.keywords().sequences().forEach(sequence -> words.addAll(sequence.words()));
    } else {
      words.addAll(List.of(Strings.squeeze(local).split(" ", -1)));
    }
  }

  /** Whether finishing adds {@code CLOSED:}. */
  boolean closes() {
    return !last(words, "nologdone", "logdone", "lognotedone").equals("nologdone");
  }

  boolean logsRepeats() {
    return !last(words, "nologrepeat", "logrepeat", "lognoterepeat").equals("nologrepeat");
  }

  /** The line to log, without its bullet. Where Emacs would ask for a note, the note is empty. */
  Optional<String> note(String from, String to, boolean repeats, LocalDateTime now) {
    boolean marked = asksForLog(to, true) || asksForLog(from, false);
    if (!marked && last(words, "nologdone", "logdone", "lognotedone").equals("lognotedone")) {
      return Optional.of("CLOSING NOTE " + OrgTimestamp.inactive(now));
    }
    // Emacs leaves a missing keyword out, but for a repeat's own note writes its quotes.
    String before = marked && from.isEmpty() ? "" : quoted(from);
    return marked || (repeats && logsRepeats())
        ? Optional.of(
            "State %-12s from %-12s %s".formatted(quoted(to), before, OrgTimestamp.inactive(now)))
        : Optional.empty();
  }

  /** The line to log when SCHEDULED or DEADLINE moves away from the timestamp {@code old}. */
  Optional<String> moveNote(Timestamp.Kind kind, String old, LocalDateTime now) {
    boolean isDeadline = kind == Timestamp.Kind.DEADLINE;
    String option = isDeadline ? "redeadline" : "reschedule";
    String chosen = last(settings.startup(), "nolog" + option, "log" + option, "lognote" + option);
    if (kind == Timestamp.Kind.EVENT || chosen.startsWith("no")) {
      return Optional.empty();
    }
    String inactive = quoted(old.replace('<', '[').replace('>', ']'));
    return Optional.of(
        (isDeadline ? "New deadline" : "Rescheduled")
            + " from "
            + inactive
            + " on "
            + OrgTimestamp.inactive(now));
  }

  /** The name of the drawer that notes go into, if they go into one. */
  Optional<String> drawer() {
    String name = entry.inheritedProperty("LOG_INTO_DRAWER", settings);
    if (name == null || name.isEmpty()) {
      name = last(settings.startup(), "nologdrawer", "logdrawer").equals("logdrawer") ? "t" : "nil";
    }
    return name.equals("nil") ? Optional.empty() : Optional.of(name.equals("t") ? LOGBOOK : name);
  }

  boolean newestFirst() {
    return last(settings.startup(), "logstatesreversed", "nologstatesreversed")
        .equals("logstatesreversed");
  }

  /** In {@code WAIT(w@/!)}, a mark before the slash is for entering, and one after for leaving. */
  private boolean asksForLog(String keyword, boolean entering) {
    for (String word : words) {
      if (word.startsWith(keyword + "(")) {
        String[] halves = (word.substring(keyword.length()) + "/").split("/", -1);
        String marks = halves[entering ? 0 : 1];
        if (marks.contains("!") || marks.contains("@")) {
          return true;
        }
      }
    }
    return false;
  }

  /** The one of {@code options} that stands last in {@code given}, by default the first. */
  private static String last(List<String> given, String... options) {
    List<String> known = List.of(options);
    return given.stream().filter(known::contains).reduce(options[0], (earlier, later) -> later);
  }

  private static String quoted(String keyword) {
    return '"' + keyword + '"';
  }
}
