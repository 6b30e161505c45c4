package io.github.mdagenda.rewrite;

import static java.util.Objects.requireNonNull;

import io.github.mdagenda.markdown.Dates;
import io.github.mdagenda.markdown.Field;
import io.github.mdagenda.markdown.Logseq;
import io.github.mdagenda.markdown.Task;
import io.github.mdagenda.org.OrgTimestamp;
import io.github.mdagenda.outline.Box;
import io.github.mdagenda.outline.Interval;
import io.github.mdagenda.text.Edit;
import io.github.mdagenda.text.Range;
import io.github.mdagenda.text.SourceFile;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finishes a Logseq bullet: sets {@code DONE}, or moves its repeating dates on and logs that. */
final class LogseqDone {
  private static final String LOGBOOK_END = ":END:";

  private final SourceFile source;
  private final Task task;
  private final LocalDateTime now;
  private final List<Edit> edits = new ArrayList<>();

  private LogseqDone(SourceFile source, Task task, LocalDateTime now) {
    this.source = source;
    this.task = task;
    this.now = now;
  }

  static List<Edit> edits(SourceFile source, Task task, LocalDateTime now) {
    LogseqDone done = new LogseqDone(source, task, now);
    if (task.item().repeats()) {
      done.repeat();
    } else {
      done.finish();
    }
    return done.edits;
  }

  private void finish() {
    Box box = task.box();
    if (box != null) {
      edits.add(Done.tick(box));
    } else {
      edits.add(
          keyword()
              .map(old -> new Edit(old.range(), "DONE"))
              .orElseGet(() -> Edit.insert(titleStart(), "DONE ")));
    }
  }

  private void repeat() {
    for (Field field : task.fields()) {
      if (field.isDate()) {
        Logseq.repeater(field.value()).ifPresent(repeater -> advance(field, repeater));
      }
    }
    keyword()
        .ifPresent(
            old -> {
              String reset = List.of("NOW", "LATER").contains(old.value()) ? "LATER" : "TODO";
              edits.add(new Edit(old.range(), reset));
              log("* State \"DONE\" from \"" + old.value() + "\" " + OrgTimestamp.inactive(now));
            });
  }

  private void advance(Field date, Logseq.Repeater repeater) {
    Dates.When when = Dates.parse(date.value().substring(0, repeater.start())).orElse(null);
    if (when == null) {
      return;
    }
    LocalDateTime start =
        when.date().atTime(when.time() == null ? LocalTime.MIDNIGHT : when.time());
    Interval step = repeater.step();
    boolean hourly = step.unit() == Interval.Unit.HOUR;
    LocalDateTime next =
        hourly ? nextHour(start, repeater) : start.with(nextDay(when.date(), repeater));
    String time = when.time() != null || hourly ? " " + next.toLocalTime() : "";
    edits.add(
        new Edit(
            new Range(date.valueStart(), date.valueStart() + repeater.start()),
            OrgTimestamp.format(next.toLocalDate()) + time));
  }

  private LocalDate nextDay(LocalDate start, Logseq.Repeater repeater) {
    LocalDate today = now.toLocalDate();
    boolean catchesUp = repeater.mark().equals("++") && today.isAfter(start);
    LocalDate first = repeater.mark().equals(".+") ? today : start;
    return repeater.step().after(first, catchesUp ? today : first).orElseThrow();
  }

  private LocalDateTime nextHour(LocalDateTime start, Logseq.Repeater repeater) {
    long hours = repeater.step().count();
    return switch (repeater.mark()) {
      case ".+" -> now.truncatedTo(ChronoUnit.MINUTES).plusHours(hours);
      case "++" ->
          start.plusHours((Math.max(0, ChronoUnit.HOURS.between(start, now)) / hours + 1) * hours);
      default -> start.plusHours(hours);
    };
  }

  /** Adds {@code entry} at the end of the bullet's logbook, which is made if there is none. */
  private void log(String entry) {
    int planning = task.item().lastLine();
    int bulletEnd = requireNonNull(task.block().bullet()).range().end();
    String margin =
        source.text(new Range(source.lineStart(task.item().line()), task.block().range().start()));
    String lineStart = source.newline(planning) + margin.replaceAll("[^>\\t]", " ");
    for (int line = planning + 1;
        line <= source.lineOf(bulletEnd) && !source.line(line).strip().startsWith("- ");
        line++) {
      if (source.line(line).strip().endsWith(LOGBOOK_END)) {
        edits.add(Edit.insert(source.lineEnd(line - 1), lineStart + entry));
        return;
      }
    }
    edits.add(
        Edit.insert(
            source.lineEnd(planning),
            lineStart + String.join(lineStart, ":LOGBOOK:", entry, LOGBOOK_END)));
  }

  private Optional<Field> keyword() {
    return task.fields().stream().filter(field -> field.kind() == Field.Kind.KEYWORD).findFirst();
  }

  /** After the {@code ##} of a heading. */
  private int titleStart() {
    Range line = task.block().lines().get(0);
    String text = source.text(line);
    return line.end() - text.replaceFirst("^\\s*(?:#{1,6} )?", "").length();
  }
}
