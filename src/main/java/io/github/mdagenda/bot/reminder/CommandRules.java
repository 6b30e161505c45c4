package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEdit;
import io.github.mdagenda.bot.marker.MarkedBody;
import io.github.mdagenda.bot.post.Phrases;
import io.github.mdagenda.bot.request.HeardComments;
import io.github.mdagenda.bot.request.IssueCommand;
import io.github.mdagenda.bot.request.Refusal;
import io.github.mdagenda.core.task.CannotEditException;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.UnencodableException;
import io.github.mdagenda.format.Rescheduling;
import io.github.mdagenda.format.UnreadableWhenException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides on the commands of one issue, in their order. They change only its marker and a label:
 * the stages that follow act on those.
 *
 * @param context the issue's task, if that was found
 */
record CommandRules(PlanInputs inputs, @Nullable TaskContext context) {
  /** A command that cannot be obeyed. The message is Markdown. */
  private static final class Declined extends Exception {
    private static final long serialVersionUID = 1L;

    Declined(String why) {
      super(why);
    }
  }

  CommandOutcome obey(Issue issue, List<IssueCommand> commands, HeardComments heard) {
    ReminderIssue reminder =
        new ReminderIssue(issue, new ReminderMarker(MarkedBody.marker(issue.body()).orElseThrow()));
    ReminderMarker marker =
        reminder
            .marker()
            .snoozing(
                reminder
                    .marker()
                    .snoozedUntil()
                    .filter(until -> Snooze.of(reminder, inputs.now()) != Snooze.NONE));
    List<Comment> obeyed = new ArrayList<>();
    Map<Comment, Refusal> refusals = new LinkedHashMap<>();
    for (IssueCommand command : commands) {
      try {
        marker = after(command, issue, marker);
        obeyed.add(command.comment());
      } catch (Declined declined) {
        refusals.put(
            command.comment(),
            new Refusal(
                command.receipt(),
                "`/%s` changed nothing. %s"
                    .formatted(
                        command.verb().name().toLowerCase(Locale.ROOT), declined.getMessage())));
      }
    }
    IssueEdit edit =
        IssueEdit.ofBody(
            obeyed.isEmpty() ? "its comments are read" : "a command asked",
            MarkedBody.of(issue.body()).with(heard.recordIn(marker.raw())));
    return new CommandOutcome(obeyed, refusals, Snooze.labelling(edit, reminder, marker));
  }

  private ReminderMarker after(IssueCommand command, Issue issue, ReminderMarker marker)
      throws Declined {
    if (!marker.raw().kind().equals(ReminderMarker.KIND)) {
      throw new Declined("Comment it on the issue of the task that you mean.");
    }
    if (!issue.isOpen()) {
      throw new Declined("This issue is closed. Reopen it, and ask again.");
    }
    When when = when(command);
    if (command.verb() == IssueCommand.Verb.DUE) {
      return marker.moving(move(command, when));
    }
    LocalDateTime until =
        when.date().atTime(Objects.requireNonNullElse(when.time(), LocalTime.MIDNIGHT));
    if (!until.isAfter(LocalDateTime.ofInstant(command.comment().createdAt(), inputs.zone()))) {
      throw new Declined(
          Phrases.when(when.date(), when.time())
              + " has come already. Name a later day, as in `/snooze 3d`.");
    }
    return marker.snoozing(Optional.of(until));
  }

  private When when(IssueCommand command) throws Declined {
    if (command.argument().isEmpty()) {
      throw new Declined("Say when, such as `tomorrow`, `friday`, `3d`, `2w`, `1m` or `15 March`.");
    }
    try {
      return command.when(inputs.zone());
    } catch (UnreadableWhenException unreadable) {
      throw new Declined(sentence(unreadable));
    }
  }

  /** The move to make; none if the task is there already. */
  private Optional<PendingMove> move(IssueCommand command, When when) throws Declined {
    String instead = " To hear of it later, comment `/snooze 3d`.";
    if (!inputs.boxes().isOffered()) {
      throw new Declined("With `updates: off`, mdagenda changes no file." + instead);
    }
    if (context == null) {
      throw new Declined("The task is not to be found in the files.");
    }
    if (context.task().isDone()) {
      throw new Declined("The task is finished in its file.");
    }
    Document document = inputs.boxes().index().of(context.task()).orElseThrow().document();
    try {
      List<Edit> edits = Rescheduling.of(document, context.task(), when, inputs.now()).edits();
      return Arrays.equals(document.source().apply(edits), document.source().bytes())
          ? Optional.empty()
          : Optional.of(PendingMove.of(command, when, context));
    } catch (CannotEditException | UnencodableException refused) {
      throw new Declined(sentence(refused) + instead);
    }
  }

  private static String sentence(Exception problem) {
    String text = String.valueOf(problem.getMessage());
    return Phrases.text(text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1)) + ".";
  }
}
