package io.github.mdagenda.format.markdown.mdexpr;

import io.github.mdagenda.core.task.CannotEditException;
import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.task.Series;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.TaskSyntax;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.date.DateRewriter;
import io.github.mdagenda.format.markdown.expression.Expression;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Edits an mdexpr task. Finishing ticks its box and sets its state, or moves {@code done=} on.
 *
 * @param box the checkbox that finishes it, unless that would finish other tasks too
 */
record MdexprSyntax(SourceFile source, Task task, Expression expression, @Nullable Checkbox box)
    implements TaskSyntax {

  /** What is meant as a repeat in a date: mdexpr's own, Org's, or one in words. */
  private static final Pattern REPEAT = Pattern.compile("(?i)\\s(?:r|every|\\.?\\++\\d{1,5}[a-z])");

  @Override
  public List<Edit> finish(LocalDate occurrence, LocalDateTime now) throws CannotEditException {
    List<AgendaArgument> arguments = AgendaArgument.of(expression);
    LocalDate finished = task.finishedThrough();
    LocalDate through = finished != null && finished.isAfter(occurrence) ? finished : occurrence;
    boolean comesAgain =
        task.repeats()
            && task.timestamps().stream()
                .anyMatch(timestamp -> new Series(task, timestamp).after(through).isPresent());
    if (comesAgain) {
      String done = "done=" + through;
      return List.of(
          arguments.stream()
              .filter(argument -> argument.kind() == AgendaArgument.Kind.DONE)
              .reduce((earlier, later) -> later)
              .map(old -> new Edit(old.range(), done))
              .orElseGet(() -> append(done)));
    }
    refuseUnreadableRepeat(arguments);
    List<Edit> edits = new ArrayList<>();
    if (box != null) {
      edits.add(box.tick());
    }
    String state = expression.library().states().done().get(0);
    Optional<AgendaArgument> written =
        arguments.stream()
            .filter(
                word ->
                    word.kind() == AgendaArgument.Kind.WORD
                        && word.value().equalsIgnoreCase(task.state()))
            .findFirst();
    if (written.isPresent()) {
      edits.add(new Edit(written.get().range(), state));
    } else if (edits.isEmpty()) {
      edits.add(Edit.insert(expression.argumentsStart(), state + " "));
    }
    return edits;
  }

  @Override
  public List<Edit> setDate(Timestamp timestamp, When to) throws CannotEditException {
    if (timestamp.repeat() != null) {
      throw new CannotEditException(
          "the reminder repeats, and moving it would shift the whole series; edit its date in the file if you mean that");
    }
    LocalDate finished = task.finishedThrough();
    if (task.repeats() && finished != null && !to.date().isAfter(finished)) {
      throw new CannotEditException(
          "the task is finished through " + finished + "; choose a later day");
    }
    AgendaArgument date =
        AgendaArgument.of(expression).stream()
            .filter(argument -> argument.range().equals(timestamp.range()))
            .findFirst()
            .orElseThrow();
    return List.of(new Edit(insideBrackets(date), DateRewriter.rewrite(date.value(), to)));
  }

  private void refuseUnreadableRepeat(List<AgendaArgument> arguments) throws CannotEditException {
    for (AgendaArgument date : arguments) {
      boolean isDate =
          date.kind() == AgendaArgument.Kind.REMINDER
              || date.kind() == AgendaArgument.Kind.DEADLINE;
      if (isDate
          && REPEAT.matcher(date.value()).find()
          && task.timestamps().stream()
              .noneMatch(read -> read.repeat() != null && read.range().equals(date.range()))) {
        throw CannotEditException.unreadableRepeat(date.value());
      }
    }
  }

  /** Where the value of a date argument stands, without its brackets and emphasis. */
  private Range insideBrackets(AgendaArgument date) {
    int base = expression.argumentsStart();
    Matcher inside =
        Pattern.compile("(?s)(?:<|&lt;)[\\s*_\\\\]*+(.*?)[\\s*_\\\\]*(?:>|&gt;)")
            .matcher(expression.arguments())
            .region(date.range().start() - base, date.range().end() - base);
    MatchResult value = inside.results().findFirst().orElseThrow();
    return new Range(base + value.start(1), base + value.end(1));
  }

  private Edit append(String argument) {
    int end = expression.argumentsRange().end();
    return Edit.insert(
        end, " " + argument + (Strings.isBlank(source.text().charAt(end)) ? "" : " "));
  }
}
