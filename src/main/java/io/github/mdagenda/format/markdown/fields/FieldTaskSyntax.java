package io.github.mdagenda.format.markdown.fields;

import static java.util.Objects.requireNonNull;

import io.github.mdagenda.core.task.CannotEditException;
import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.TaskSyntax;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.date.DateParser;
import io.github.mdagenda.format.date.DateRewriter;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.block.MaskedText;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Edits a checkbox task as Obsidian's plugins do. Finishing ticks it, notes the day, and puts the
 * next occurrence of a repeat on the line above.
 *
 * @param lines the lines that hold the title and the fields, without the last line end
 */
record FieldTaskSyntax(
    SourceFile source, Task task, Block block, Checkbox box, List<Field> fields, Range lines)
    implements TaskSyntax {
  /** A {@code rec:} that stays in the title, because its value is not one of todo.txt's. */
  private static final Pattern UNREAD_REC = Pattern.compile("(?<!\\S)rec:\\S+");

  @Override
  public List<Edit> finish(LocalDate occurrence, LocalDateTime now) throws CannotEditException {
    LocalDate today = now.toLocalDate();
    Optional<String> next = nextOccurrence(today);
    Optional<String> rule = writtenRule();
    if (next.isEmpty() && rule.isPresent()) {
      throw CannotEditException.unreadableRepeat(rule.get());
    }
    if ((next.isPresent() || isDeletedWhenDone()) && endsInComment()) {
      throw new CannotEditException(
          "a comment starts on this task's line and goes on below it, and finishing would cut it in two; give it lines of its own first");
    }
    if (isDeletedWhenDone()) {
      Range withLineEnd =
          new Range(lines.start(), source.lineStart(source.lineOf(lines.end()) + 1));
      return List.of(next.map(text -> new Edit(lines, text)).orElse(Edit.delete(withLineEnd)));
    }
    List<Edit> edits = new ArrayList<>();
    next.ifPresent(
        text -> edits.add(Edit.insert(lines.start(), text + source.newline(task.line()))));
    edits.add(box.tick());
    Notation notation = task.notation();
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

  @Override
  public List<Edit> setDate(Timestamp timestamp, When to) throws CannotEditException {
    FieldDates dates = new FieldDates(fields);
    List<Edit> edits = new ArrayList<>();
    for (Field date : dates.behind(task, timestamp)) {
      boolean isThreshold = date.notation() == Notation.DUE && date.kind() == Field.Kind.START;
      if (isThreshold && to.date().getYear() / 100 != 20) {
        throw new CannotEditException("t: is read only with a year from 2000 to 2099");
      }
      edits.addAll(dates.move(date, to));
    }
    return edits;
  }

  /** Whether the task's last line end is inside a comment, so that its lines cannot be copied. */
  private boolean endsInComment() {
    return lines.end() < block.end()
        ? MaskedText.of(source, block).at(lines.end()) == MaskedText.COMMENT
        : block.comments().stream()
            .anyMatch(
                comment ->
                    comment.end() == block.end()
                        && !source.text(comment).substring(1).endsWith("%%"));
  }

  /**
   * Whether the task asks to be deleted when done. One with notes or sub-tasks is kept all the
   * same, or they would pass to its neighbour.
   */
  private boolean isDeletedWhenDone() {
    return field(Field.Kind.ON_COMPLETION)
            .filter(action -> action.value().equalsIgnoreCase("delete"))
            .isPresent()
        && requireNonNull(block.bullet()).range().end() <= lines.end();
  }

  /** The text from the task's repeat on, whether or not that can be read. */
  private Optional<String> writtenRule() {
    return field(Field.Kind.REPEAT)
        .map(rule -> source.text(new Range(rule.range().start(), lines.end())))
        .or(
            () ->
                task.notation() == Notation.DUE
                    ? UNREAD_REC.matcher(task.title()).results().map(MatchResult::group).findFirst()
                    : Optional.empty());
  }

  private Optional<String> nextOccurrence(LocalDate today) {
    Optional<Timestamp> reference =
        task.timestamps().stream().filter(timestamp -> timestamp.repeat() != null).findFirst();
    return reference.flatMap(timestamp -> daysToNext(timestamp, today)).map(this::copyMovedBy);
  }

  private Optional<Long> daysToNext(Timestamp reference, LocalDate today) {
    boolean fromToday = RepeatRules.countsFromFinishing(field(Field.Kind.REPEAT).orElseThrow());
    LocalDate start = fromToday ? today : reference.date();
    return requireNonNull(reference.repeat())
        .after(start, start)
        .map(next -> ChronoUnit.DAYS.between(reference.date(), next));
  }

  private String copyMovedBy(long days) {
    StringBuilder copy = new StringBuilder();
    copy.append(source.text(), lines.start(), box.offset()).append(' ');
    int at = box.offset() + 1;
    for (Field field : fields) {
      if (movesWithRepeat(field)) {
        copy.append(source.text(), at, field.valueStart())
            .append(moved(source.text(field.valueRange()), field, days));
        at = field.valueRange().end();
      } else if (belongsToOneOccurrence(field)) {
        copy.append(source.text(), at, Math.max(at, endOfTextBefore(field)));
        at = field.range().end();
      }
    }
    return copy.append(source.text(), at, lines.end()).toString();
  }

  /** A rule inside a reminder's brackets is for that reminder alone. */
  private boolean movesWithRepeat(Field field) {
    Field rule = field(Field.Kind.REPEAT).orElseThrow();
    return field.isDate()
        && (rule.notation() != Notation.REMINDER || rule.range().equals(field.range()));
  }

  /**
   * Where the text before {@code field} ends. That is on the line above if {@code field} starts a
   * line, so no empty line is left.
   */
  private int endOfTextBefore(Field field) {
    int start = field.range().start();
    int line = block.lineAt(start);
    boolean startsLine =
        line > 0 && source.text(new Range(block.lines().get(line).start(), start)).isBlank();
    return beforeBlanks(startsLine ? block.lines().get(line - 1).end() : start);
  }

  private static boolean belongsToOneOccurrence(Field field) {
    return switch (field.kind()) {
      case ID, BLOCK_LINK, FINISHED, HISTORY -> true;
      default -> false;
    };
  }

  private static String moved(String written, Field date, long days) {
    return DateParser.parse(date.value())
        .map(when -> DateRewriter.rewrite(date.value(), new When(when.date().plusDays(days), null)))
        .orElse(written);
  }

  private int beforeBlanks(int end) {
    int at = end;
    while (at > box.offset() + 2 && " \t".indexOf(source.text().charAt(at - 1)) >= 0) {
      at--;
    }
    return at;
  }

  private Optional<Field> field(Field.Kind kind) {
    return fields.stream().filter(field -> field.kind() == kind).findFirst();
  }
}
