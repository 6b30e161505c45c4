package io.github.mdagenda.format.markdown.fields;

import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.format.date.DateParser;
import io.github.mdagenda.format.date.DateRewriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Reads and moves the dates among one task's fields. */
public record FieldDates(List<Field> fields) {
  /** The day and time that {@code date} gives, if it can be read. */
  Optional<When> whenOf(Field date) {
    return DateParser.parse(date.value()).map(when -> withCardTime(date, when));
  }

  /** {@code when}, which is what {@code date} says, at the time that a Kanban card has apart. */
  When withCardTime(Field date, When when) {
    return cardTimeOf(date)
        .flatMap(time -> DateParser.parseTime(time.value()))
        .map(time -> new When(when.date(), time))
        .orElse(when);
  }

  /** The fields that {@code timestamp} stands for. Reminders at one moment are read as one. */
  public List<Field> behind(Task task, Timestamp timestamp) {
    Optional<When> when = Optional.of(timestamp.when());
    Predicate<Field> isReadAsIt =
        field ->
            timestamp.kind() == Timestamp.Kind.REMINDER
                && field.kind() != Field.Kind.DEADLINE
                && whenOf(field).equals(when)
                && task.timestamps().stream().noneMatch(own -> own.range().equals(field.range()));
    boolean isFirstOfItsMoment =
        task.timestamps().stream()
            .takeWhile(other -> !other.equals(timestamp))
            .noneMatch(
                other -> other.kind() == timestamp.kind() && other.when().equals(timestamp.when()));
    return fields.stream()
        .filter(Field::isDate)
        .filter(
            field ->
                field.range().equals(timestamp.range())
                    || (isFirstOfItsMoment && isReadAsIt.test(field)))
        .toList();
  }

  /** The edits that make {@code date}, which must be readable, say {@code to}. */
  public List<Edit> move(Field date, When to) {
    Optional<Field> cardTime = cardTimeOf(date);
    boolean hasTimeApart =
        date.notation() == Notation.KANBAN
            && (cardTime.isPresent() || whenOf(date).map(When::time).isEmpty());
    if (to.time() == null || !hasTimeApart) {
      return List.of(rewrite(date, to));
    }
    return List.of(
        rewrite(date, new When(to.date(), null)),
        cardTime
            .map(old -> new Edit(old.valueRange(), DateRewriter.time(old.value(), to.time())))
            .orElse(Edit.insert(date.range().end(), " @@{" + to.time() + "}")));
  }

  private static Edit rewrite(Field date, When to) {
    return new Edit(date.valueRange(), DateRewriter.rewrite(date.value(), to));
  }

  private Optional<Field> cardTimeOf(Field date) {
    return date.notation() == Notation.KANBAN
        ? fields.stream().filter(field -> field.kind() == Field.Kind.TIME).findFirst()
        : Optional.empty();
  }
}
