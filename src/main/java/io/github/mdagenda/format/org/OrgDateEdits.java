package io.github.mdagenda.format.org;

import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.date.WeekdayNames;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Moves an Org timestamp. Its repeater, its warning period and the length of a range stay. */
final class OrgDateEdits {
  private static final Pattern DAY =
      Pattern.compile(
          "[<\\[](?<date>\\d{4}-\\d\\d-\\d\\d)(?: +(?<weekday>\\p{L}[^\\s<>\\[\\]]{0,20}))?");
  private static final Pattern TIMES =
      Pattern.compile("(?<=\\s)\\d\\d?:\\d\\d(?:-\\d\\d?:\\d\\d)?");

  private OrgDateEdits() {}

  static List<Edit> move(SourceFile source, OrgTimestamp timestamp, When to) {
    List<Edit> edits = new ArrayList<>(moveHalf(source, timestamp, to));
    OrgTimestamp until = timestamp.until();
    if (until != null) {
      edits.addAll(moveHalf(source, until, endOfRange(timestamp, until, to)));
    }
    return edits;
  }

  private static When endOfRange(OrgTimestamp from, OrgTimestamp until, When to) {
    if (to.time() == null || from.time() == null || until.time() == null) {
      return new When(to.date().plusDays(ChronoUnit.DAYS.between(from.date(), until.date())), null);
    }
    LocalDateTime end =
        to.date().atTime(to.time()).plus(Duration.between(from.start(), until.start()));
    return new When(end.toLocalDate(), end.toLocalTime());
  }

  private static List<Edit> moveHalf(SourceFile source, OrgTimestamp half, When to) {
    Matcher day = DAY.matcher(source.text()).region(half.range().start(), half.range().end());
    if (!day.lookingAt()) {
      throw new IllegalArgumentException("no timestamp at " + half.range());
    }
    List<Edit> edits = new ArrayList<>();
    edits.add(new Edit(new Range(day.start("date"), day.end("date")), to.date().toString()));
    String weekday = day.group("weekday");
    if (weekday != null) {
      String name =
          WeekdayNames.like(
              weekday, half.date().getDayOfWeek(), to.date().getDayOfWeek(), weekdaysIn(source));
      edits.add(new Edit(new Range(day.start("weekday"), day.end("weekday")), name));
    }
    // A time of 24:00 would carry the new date over to the day after it.
    boolean overflows = !day.group("date").equals(half.date().toString());
    LocalTime time = to.time() == null && overflows ? half.time() : to.time();
    if (time != null) {
      Matcher old = TIMES.matcher(source.text()).region(day.end(), half.range().end());
      edits.add(
          old.find()
              ? new Edit(new Range(old.start(), old.end()), times(half, time))
              : Edit.insert(day.end(), " " + time));
    }
    return edits;
  }

  /** Org writes an end after midnight with an hour from 24 up. */
  private static String times(OrgTimestamp old, LocalTime start) {
    if (old.time() == null || old.endTime() == null) {
      return start.toString();
    }
    Duration length = Duration.between(old.time(), old.endTime());
    Duration end = length.plusDays(length.isNegative() ? 1 : 0).plusSeconds(start.toSecondOfDay());
    return String.format(Locale.ROOT, "%s-%02d:%02d", start, end.toHours(), end.toMinutesPart());
  }

  private static Set<String> weekdaysIn(SourceFile source) {
    Set<String> names = new HashSet<>();
    for (Matcher day = DAY.matcher(source.text()); day.find(); ) {
      if (day.group("weekday") != null) {
        names.add(day.group("weekday"));
      }
    }
    return names;
  }
}
