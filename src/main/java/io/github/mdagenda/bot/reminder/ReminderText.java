package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.ForgeLimits;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.identity.TaskIdentity;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.bot.post.BoundedMarkdown;
import io.github.mdagenda.bot.post.Phrases;
import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What a reminder issue and its comments say: what is due, when, and where to change it. */
final class ReminderText {
  private static final int MOST_DATES = 20;
  private static final int MOST_HEADINGS = 8;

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
    String when = Phrases.when(trigger.day(), trigger.timestamp().time());
    String deadline =
        task.deadline()
            .filter(last -> !trigger.isDeadline() && last.repeat() == null)
            .map(last -> " The deadline is " + Phrases.when(last) + ".")
            .orElse("");
    Marker marker =
        Marker.of("due", inputs.label(), inputs.self())
            .with("key", key)
            .with("at", trigger.at().toString());
    return "%s\n**%s %s:** %s.%s"
        .formatted(
            marker.render(),
            trigger.isDeadline() ? "Deadline" : "Reminder for",
            when,
            Phrases.link(Phrases.title(task), lineUrl(task)),
            deadline);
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
    List<String> facts = new ArrayList<>();
    if (task.repeats()) {
      facts.add("- **This time:** " + Phrases.when(occurrence, null));
    }
    task.timestamps().stream().limit(MOST_DATES).map(ReminderText::date).forEach(facts::add);
    if (task.finishedThrough() != null) {
      facts.add("- **Done through:** " + Phrases.when(task.finishedThrough(), null));
    }
    if (task.priority() != null) {
      facts.add("- **Priority:** " + Phrases.text(task.priority()));
    }
    StringJoiner place = new StringJoiner(" › ").add(Phrases.link(task.file(), url));
    task.path().stream().limit(MOST_HEADINGS).forEach(heading -> place.add(Phrases.text(heading)));
    facts.add("- **Where:** " + place);
    return new BoundedMarkdown()
        .text("### " + Phrases.text(Phrases.title(task)))
        .text(String.join("\n", facts))
        .rows("**Sub-tasks**\n", context.parts().stream().map(ReminderText::part).toList())
        .text(
            "Done? %s Not yet? [Change its date](%s)."
                .formatted(
                    context.isFinishable()
                        ? "Close this issue as completed, or finish the task in the file."
                        : "Close this issue. The file stays as it is.",
                    inputs.project().editorUrl(task.file())));
  }

  private @Nullable String lineUrl(Task task) {
    return inputs.project().links(inputs.commit()).to(task.file(), task.line());
  }

  private static String date(Timestamp timestamp) {
    String name =
        switch (timestamp.kind()) {
          case REMINDER -> "Reminder";
          case DEADLINE -> "Deadline";
          case EVENT -> "Event";
        };
    return "- **" + name + ":** " + Phrases.when(timestamp);
  }

  /** Not a real checkbox, because ticking one here would not reach the file. */
  private static String part(Node node) {
    Task task = node.task();
    Checkbox box = node.box();
    boolean done = task != null ? task.isDone() : box != null && box.isTicked();
    return (done ? "- ☑ " : "- ☐ ") + Phrases.text(node.title());
  }
}
