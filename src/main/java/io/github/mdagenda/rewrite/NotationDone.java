package io.github.mdagenda.rewrite;

import static java.util.Objects.requireNonNull;

import io.github.mdagenda.markdown.Dates;
import io.github.mdagenda.markdown.Field;
import io.github.mdagenda.markdown.Task;
import io.github.mdagenda.outline.Box;
import io.github.mdagenda.outline.Notation;
import io.github.mdagenda.outline.Timestamp;
import io.github.mdagenda.text.Edit;
import io.github.mdagenda.text.Range;
import io.github.mdagenda.text.SourceFile;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finishes a checkbox task as Obsidian's plugins do: ticks it, notes the day, and puts the next
 * occurrence of a repeat on the line above.
 */
final class NotationDone {
  private final SourceFile source;
  private final Task task;
  private final Box box;
  private final LocalDate today;

  /** The lines that hold the task, without the last line end. */
  private final Range lines;

  private NotationDone(SourceFile source, Task task, LocalDate today) {
    this.source = source;
    this.task = task;
    this.box = requireNonNull(task.box());
    this.today = today;
    this.lines =
        new Range(source.lineStart(task.item().line()), source.lineEnd(task.item().lastLine()));
  }

  static List<Edit> edits(SourceFile source, Task task, LocalDate today) {
    return new NotationDone(source, task, today).edits();
  }

  private List<Edit> edits() {
    Optional<String> next = nextOccurrence();
    if (isDeletedWhenDone()) {
      Range withLineEnd = new Range(lines.start(), source.lineStart(task.item().lastLine() + 1));
      return List.of(next.map(text -> new Edit(lines, text)).orElse(Edit.delete(withLineEnd)));
    }
    List<Edit> edits = new ArrayList<>();
    next.ifPresent(
        text -> edits.add(Edit.insert(lines.start(), text + source.newline(task.item().line()))));
    edits.add(Done.tick(box));
    Notation notation = task.item().notation();
    Optional<Field> finished = field(Field.Kind.FINISHED);
    if (finished.isPresent()) {
      edits.add(new Edit(finished.get().valueRange(), today.toString()));
    } else if (notation == Notation.TASKS || notation == Notation.DATAVIEW) {
      int end = field(Field.Kind.BLOCK_LINK).map(link -> link.range().start()).orElse(lines.end());
      edits.add(
          Edit.insert(
              beforeBlanks(end),
              notation == Notation.TASKS ? " ✅ " + today : "  [completion:: " + today + "]"));
    }
    return edits;
  }

  /** A task with notes or sub-tasks is kept all the same, or they would pass to its neighbour. */
  private boolean isDeletedWhenDone() {
    return field(Field.Kind.ON_COMPLETION)
            .filter(fate -> fate.value().equalsIgnoreCase("delete"))
            .isPresent()
        && requireNonNull(task.block().bullet()).range().end() <= lines.end();
  }

  private Optional<String> nextOccurrence() {
    Optional<Timestamp> reference =
        task.item().timestamps().stream()
            .filter(timestamp -> timestamp.repeat() != null)
            .findFirst();
    return reference.flatMap(this::daysToNext).map(this::copyMovedBy);
  }

  private Optional<Long> daysToNext(Timestamp reference) {
    boolean fromToday =
        field(Field.Kind.REPEAT).orElseThrow().value().matches("(?is).*when\\s+done\\s*");
    LocalDate start = fromToday ? today : reference.date();
    return requireNonNull(reference.repeat())
        .after(start, start)
        .map(next -> ChronoUnit.DAYS.between(reference.date(), next));
  }

  private String copyMovedBy(long days) {
    StringBuilder copy = new StringBuilder();
    copy.append(source.text(), lines.start(), box.offset()).append(' ');
    int at = box.offset() + 1;
    for (Field field : task.fields()) {
      if (field.isDate()) {
        copy.append(source.text(), at, field.valueStart())
            .append(moved(source.text(field.valueRange()), field, days));
        at = field.valueRange().end();
      } else if (belongsToOneOccurrence(field)) {
        copy.append(source.text(), at, Math.max(at, beforeBlanks(field.range().start())));
        at = field.range().end();
      }
    }
    return copy.append(source.text(), at, lines.end()).toString();
  }

  private static boolean belongsToOneOccurrence(Field field) {
    return switch (field.kind()) {
      case ID, BLOCK_LINK, FINISHED, HISTORY -> true;
      default -> false;
    };
  }

  private static String moved(String written, Field date, long days) {
    Dates.When when = Dates.parse(date.value()).orElse(null);
    if (when == null) {
      return written;
    }
    String day = when.date().plusDays(days).toString();
    return (written.startsWith("[[") ? "[[" + day + "]]" : day)
        + (when.time() == null ? "" : " " + when.time());
  }

  private int beforeBlanks(int end) {
    int at = end;
    while (at > box.offset() + 2 && " \t".indexOf(source.text().charAt(at - 1)) >= 0) {
      at--;
    }
    return at;
  }

  private Optional<Field> field(Field.Kind kind) {
    return task.fields().stream().filter(field -> field.kind() == kind).findFirst();
  }
}
