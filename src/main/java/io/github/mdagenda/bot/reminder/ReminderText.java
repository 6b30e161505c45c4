package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.ForgeLimits;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.identity.TaskIdentity;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.bot.post.BoundedMarkdown;
import io.github.mdagenda.bot.post.Phrases;
import io.github.mdagenda.bot.post.RichText;
import io.github.mdagenda.bot.request.Box;
import io.github.mdagenda.bot.request.BoxIndex;
import io.github.mdagenda.bot.request.TickBoxes;
import io.github.mdagenda.core.task.CannotEditException;
import io.github.mdagenda.core.task.Repeat;
import io.github.mdagenda.core.task.Series;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.task.When;
import io.github.mdagenda.format.Rescheduling;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a reminder issue and its comments say: what is due, when, and what to do about it. */
final class ReminderText {
  private static final int MOST_HEADINGS = 8;
  private static final int DEEPEST_INDENT = 8;

  private final PlanInputs inputs;

  ReminderText(PlanInputs inputs) {
    this.inputs = inputs;
  }

  /** The body, at the time when {@code occurrence} is the last day that was announced. */
  BoundedMarkdown body(TaskContext context, LocalDate occurrence) {
    return body(context, occurrence, lineUrl(context.task()));
  }

  /** The body without its permalink, so that a shifted line does not edit the issue. */
  String withoutPermalink(TaskContext context, LocalDate occurrence) {
    return body(context, occurrence, null).within(ForgeLimits.BODY);
  }

  String comment(TaskContext context, Trigger trigger, String key) {
    Task task = context.task();
    String deadline =
        task.deadline()
            .filter(last -> !trigger.isDeadline() && last.repeat() == null)
            .map(last -> " The deadline is " + Phrases.when(last) + ".")
            .orElse("");
    return "%s\n**%s:** %s.%s"
        .formatted(
            dueMarker(key, trigger.at()).render(),
            dateName(trigger.timestamp(), trigger.day()),
            link(task),
            deadline);
  }

  /** The comment at the end of a snooze. */
  String wakeUp(TaskContext context, ReminderMarker marker, LocalDate occurrence) {
    Task task = context.task();
    String deadline =
        task.deadline()
            .map(
                last ->
                    " The deadline is "
                        + Phrases.when(dayOf(task, last, occurrence), last.time())
                        + ".")
            .orElse("");
    return "%s\n**The snooze is over:** %s.%s"
        .formatted(
            dueMarker(marker.key(), marker.snoozedUntil().orElseThrow())
                .with("woke", "yes")
                .render(),
            link(task),
            deadline);
  }

  /** The day of the deadline that the issue shows. */
  static Optional<LocalDate> deadline(Task task, LocalDate occurrence) {
    return task.deadline().map(last -> dayOf(task, last, occurrence));
  }

  /** How a list refers to the issue. GitHub would unfurl a bare number into its title. */
  static String reference(ReminderIssue reminder, PlanInputs inputs) {
    String state =
        Snooze.of(reminder, inputs.now()) == Snooze.ASLEEP
            ? " (snoozed until "
                + Phrases.when(reminder.marker().snoozedUntil().orElseThrow().toLocalDate(), null)
                + ")"
            : "";
    return "[#%s](%s)%s"
        .formatted(
            reminder.issue().number(),
            inputs.project().issueUrl(reminder.issue().number()),
            reminder.issue().isOpen() ? state : " (closed)");
  }

  static String removed(TaskIdentity identity) {
    return "The task **%s** is no longer in %s. If it comes back, this issue opens again."
        .formatted(Phrases.text(identity.title()), Phrases.text(identity.file()));
  }

  static String duplicate(Issue kept) {
    return "Two runs overlapped and opened this twice. The reminder goes on in #"
        + kept.number()
        + ".";
  }

  private BoundedMarkdown body(TaskContext context, LocalDate occurrence, @Nullable String url) {
    Task task = context.task();
    StringJoiner place = new StringJoiner(" › ").add(Phrases.link(task.file(), url));
    task.path().stream()
        .limit(MOST_HEADINGS)
        .forEach(heading -> place.add(Phrases.text(RichText.words(task.file(), heading))));
    String priority = task.priority() == null ? "" : " · priority " + Phrases.text(task.priority());
    RichText rich = inputs.richText();
    return new BoundedMarkdown()
        .text(date(task, occurrence) + priority + " · " + place)
        .text(rich.hasLinks(task) ? rich.title(task) : "")
        .text(rich.notes(task))
        .rows(
            "",
            inputs.boxes().index().beneath(task).stream()
                .filter(part -> !isEvent(part.box().task()))
                .map(this::part)
                .toList())
        .text("<sub>" + advice(context, occurrence) + "</sub>");
  }

  /** The date that matters: that of a repeat, else the deadline, else the current reminder. */
  private static String date(Task task, LocalDate occurrence) {
    List<Timestamp> dates =
        task.timestamps().stream().sorted(Comparator.comparing(Timestamp::date)).toList();
    List<Timestamp> reminders =
        dates.stream().filter(date -> date.kind() == Timestamp.Kind.REMINDER).toList();
    Timestamp main =
        task.deadline()
            .filter(last -> last.repeat() != null)
            .or(() -> reminders.stream().filter(date -> date.repeat() != null).findFirst())
            .or(task::deadline)
            .or(
                () ->
                    reminders.stream()
                        .filter(date -> !date.date().isAfter(occurrence))
                        .reduce((earlier, later) -> later))
            .or(() -> Stream.concat(reminders.stream(), dates.stream()).findFirst())
            .orElse(null);
    if (main == null) {
      return "**No date**";
    }
    Repeat repeat = main.repeat();
    return "**"
        + dateName(main, dayOf(task, main, occurrence))
        + "**"
        + (repeat == null ? "" : ", " + repeat.describe())
        + task.deadline()
            .filter(last -> !last.equals(main))
            .map(last -> " · due " + Phrases.when(last))
            .orElse("");
  }

  private static LocalDate dayOf(Task task, Timestamp timestamp, LocalDate occurrence) {
    return new Series(task, timestamp)
        .pending(occurrence)
        .filter(day -> !task.notation().keepsFirstDate() || !day.isAfter(occurrence))
        .orElse(timestamp.repeat() == null ? timestamp.date() : occurrence);
  }

  private static String dateName(Timestamp timestamp, LocalDate day) {
    String name =
        switch (timestamp.kind()) {
          case REMINDER -> "Reminder for ";
          case DEADLINE -> "Due ";
          case EVENT -> "On ";
        };
    return name + Phrases.when(day, timestamp.time());
  }

  /** Offers only what would work for this task, with these settings. */
  private String advice(TaskContext context, LocalDate occurrence) {
    Task task = context.task();
    TickBoxes boxes = inputs.boxes();
    String close =
        !context.isFinishable()
            ? "Close this issue when it is done. The file stays as it is."
            : boxes.isOffered() && inputs.writesBack()
                ? "Close this issue to tick the task."
                : "Finish the task in [its file](%s) to close this issue."
                    .formatted(inputs.project().editorUrl(task.file()));
    LocalDate later =
        task.timestamps().stream()
            .map(Timestamp::date)
            .reduce(occurrence, BinaryOperator.maxBy(Comparator.naturalOrder()))
            .plusWeeks(1);
    return close
        + " Not yet? Comment `/snooze 3d`"
        + (boxes.isOffered() && canMove(task, later) ? " or `/due " + later + "`." : ".");
  }

  private boolean canMove(Task task, LocalDate day) {
    try {
      Rescheduling.of(
          inputs.boxes().index().of(task).orElseThrow().document(),
          task,
          new When(day, null),
          day.atStartOfDay());
      return true;
    } catch (CannotEditException refused) {
      return false;
    }
  }

  /**
   * A sub-task. Where it cannot be ticked, a sign that looks like no button says that it is done.
   */
  private String part(BoxIndex.Part part) {
    Box box = part.box();
    Task task = box.task();
    String title = inputs.richText().title(box.document(), Objects.requireNonNull(box.node()));
    boolean isStruck = task.status() == Task.Status.CANCELLED;
    String mark = task.status() == Task.Status.DONE && !inputs.boxes().isOffered() ? " ✓" : "";
    String due =
        task.deadline()
            .filter(last -> !task.isDone())
            .map(last -> " · due " + Phrases.when(last.date(), last.time()))
            .orElse("");
    return inputs
        .boxes()
        .item(
            "  ".repeat(Math.min(part.depth(), DEEPEST_INDENT)),
            box,
            (isStruck ? "<del>" + title + "</del>" : title) + mark + due);
  }

  /** A plain date that is only an event is no sub-task. */
  private static boolean isEvent(Task task) {
    return task.notation().isInferred()
        && !task.timestamps().isEmpty()
        && task.deadline().isEmpty();
  }

  private Marker dueMarker(String key, LocalDateTime at) {
    return Marker.of("due", inputs.label(), inputs.self())
        .with("key", key)
        .with("at", at.toString());
  }

  private String link(Task task) {
    String words = RichText.words(task.file(), task.title());
    return Phrases.link(words.isEmpty() ? RichText.plainTitle(task) : words, lineUrl(task));
  }

  private @Nullable String lineUrl(Task task) {
    return inputs.project().links(inputs.commit()).to(task.file(), task.line());
  }
}
