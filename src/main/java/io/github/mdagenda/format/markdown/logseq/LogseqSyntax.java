package io.github.mdagenda.format.markdown.logseq;

import static java.util.Objects.requireNonNull;

import io.github.mdagenda.core.task.CannotEditException;
import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.task.Interval;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.TaskSyntax;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.date.DateParser;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.block.CheckboxFinder;
import io.github.mdagenda.format.markdown.fields.Field;
import io.github.mdagenda.format.markdown.fields.FieldDates;
import io.github.mdagenda.format.org.OrgTimestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Edits a Logseq bullet. Finishing sets {@code DONE}, or moves its repeating dates on and logs
 * that.
 */
record LogseqSyntax(SourceFile source, Task task, Block block, List<Field> fields)
    implements TaskSyntax {
  private static final String LOGBOOK_END = ":END:";

  @Override
  public List<Edit> finish(LocalDate occurrence, LocalDateTime now) throws CannotEditException {
    if (task.repeats()) {
      return repeat(now);
    }
    for (Field field : fields) {
      if (OrgTimestamp.suggestsRepeater(source.text(field.range()))) {
        throw CannotEditException.unreadableRepeat(source.text(field.range()));
      }
    }
    return List.of(markDone());
  }

  @Override
  public List<Edit> setDate(Timestamp timestamp, When to) {
    FieldDates dates = new FieldDates(fields);
    List<Edit> edits = new ArrayList<>();
    for (Field date : dates.behind(task, timestamp)) {
      // Without its brackets a date ends at the first blank, so a time needs them.
      if (to.time() != null && !source.text(date.range()).endsWith(">")) {
        int start =
            date.valueStart() - (source.text().charAt(date.valueStart() - 1) == '<' ? 1 : 0);
        String stamp = "<" + OrgTimestamp.format(to.date()) + " " + to.time() + ">";
        edits.add(new Edit(new Range(start, date.range().end()), stamp));
      } else {
        edits.addAll(dates.move(date, to));
      }
    }
    return edits;
  }

  private Edit markDone() {
    Checkbox box = CheckboxFinder.ofAnyStatus(source, block);
    return box != null
        ? box.tick()
        : keyword()
            .map(old -> new Edit(old.range(), "DONE"))
            .orElseGet(() -> Edit.insert(titleStart(), "DONE "));
  }

  private List<Edit> repeat(LocalDateTime now) {
    List<Edit> edits = new ArrayList<>();
    for (Field field : fields) {
      if (field.step() != null) {
        DateParser.parse(field.value()).ifPresent(when -> edits.add(advance(field, when, now)));
      }
    }
    keyword()
        .ifPresent(
            old -> {
              String reset = List.of("NOW", "LATER").contains(old.value()) ? "LATER" : "TODO";
              edits.add(new Edit(old.range(), reset));
              edits.add(
                  log(
                      "* State \"DONE\" from \""
                          + old.value()
                          + "\" "
                          + OrgTimestamp.inactive(now)));
            });
    return edits;
  }

  private Edit advance(Field date, When when, LocalDateTime now) {
    LogseqScanner.Repeater repeater = LogseqScanner.repeaterOf(source, date);
    LocalDateTime start =
        when.date().atTime(when.time() == null ? LocalTime.MIDNIGHT : when.time());
    Interval step = repeater.step();
    boolean hourly = step.unit() == Interval.Unit.HOUR;
    LocalDateTime next =
        hourly
            ? nextHour(start, repeater, now)
            : start.with(nextDay(when.date(), repeater, now.toLocalDate()));
    String time = when.time() != null || hourly ? " " + next.toLocalTime() : "";
    return new Edit(date.valueRange(), OrgTimestamp.format(next.toLocalDate()) + time);
  }

  private LocalDate nextDay(LocalDate start, LogseqScanner.Repeater repeater, LocalDate today) {
    boolean catchesUp = repeater.mark().equals("++") && today.isAfter(start);
    LocalDate first = repeater.mark().equals(".+") ? today : start;
    return repeater.step().after(first, catchesUp ? today : first).orElseThrow();
  }

  private LocalDateTime nextHour(
      LocalDateTime start, LogseqScanner.Repeater repeater, LocalDateTime now) {
    long hours = repeater.step().count();
    return switch (repeater.mark()) {
      case ".+" -> now.truncatedTo(ChronoUnit.MINUTES).plusHours(hours);
      case "++" ->
          start.plusHours((Math.max(0, ChronoUnit.HOURS.between(start, now)) / hours + 1) * hours);
      default -> start.plusHours(hours);
    };
  }

  /** Adds {@code entry} at the end of the bullet's logbook, which is made if there is none. */
  private Edit log(String entry) {
    int planning = task.lastLine();
    int bulletEnd = requireNonNull(block.bullet()).range().end();
    String margin = source.text(new Range(source.lineStart(task.line()), block.range().start()));
    String lineStart = source.newline(planning) + margin.replaceAll("[^>\\t]", " ");
    for (int line = planning + 1;
        line <= source.lineOf(bulletEnd) && !source.line(line).strip().startsWith("- ");
        line++) {
      if (source.line(line).strip().endsWith(LOGBOOK_END)) {
        return Edit.insert(source.lineEnd(line - 1), lineStart + entry);
      }
    }
    return Edit.insert(
        source.lineEnd(planning),
        lineStart + String.join(lineStart, ":LOGBOOK:", entry, LOGBOOK_END));
  }

  private Optional<Field> keyword() {
    return fields.stream().filter(field -> field.kind() == Field.Kind.KEYWORD).findFirst();
  }

  /** The offset of the title, after the {@code ##} of a heading. */
  private int titleStart() {
    Range line = block.lines().get(0);
    String text = source.text(line);
    return line.end() - text.replaceFirst("^\\s*(?:#{1,6} )?", "").length();
  }
}
