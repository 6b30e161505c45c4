package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.Limits;
import io.github.mdagenda.bot.identity.Identity;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.bot.post.Page;
import io.github.mdagenda.bot.post.Phrases;
import io.github.mdagenda.core.task.Box;
import io.github.mdagenda.core.task.Item;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Timestamp;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What a reminder issue and its comments say: what is due, when, and where to change it. */
final class Wording {
  private static final int MOST_DATES = 20;
  private static final int MOST_HEADINGS = 8;

  private final Situation situation;

  Wording(Situation situation) {
    this.situation = situation;
  }

  /** The body, at the time when {@code occurrence} is the last day that was announced. */
  Page body(Task task, LocalDate occurrence) {
    return body(task, occurrence, lineUrl(task.item()));
  }

  /** The body without its link to a line, which is true for good and so no reason to rewrite. */
  String essence(Task task, LocalDate occurrence) {
    return body(task, occurrence, null).within(Limits.BODY);
  }

  String comment(Task task, Arrival arrival, String key) {
    Item item = task.item();
    String when = Phrases.when(arrival.day(), arrival.timestamp().time());
    String deadline =
        item.deadline()
            .filter(last -> !arrival.isDeadline() && last.repeat() == null)
            .map(last -> " The deadline is " + Phrases.when(last) + ".")
            .orElse("");
    Marker marker =
        Marker.of("due", situation.label(), situation.self())
            .with("key", key)
            .with("at", arrival.at().toString());
    return "%s\n**%s %s:** %s.%s"
        .formatted(
            marker.render(),
            arrival.isDeadline() ? "Deadline" : "Reminder for",
            when,
            Phrases.link(Phrases.title(item), lineUrl(item)),
            deadline);
  }

  static String removed(Identity identity) {
    return "The task **%s** is no longer in %s. If it comes back, this issue opens again."
        .formatted(Phrases.text(identity.title()), Phrases.text(identity.file()));
  }

  static String duplicate(Issue kept) {
    return "Two runs overlapped and opened this twice. The reminder goes on in #"
        + kept.number()
        + ".";
  }

  private Page body(Task task, LocalDate occurrence, @Nullable String url) {
    Item item = task.item();
    List<String> facts = new ArrayList<>();
    if (item.repeats()) {
      facts.add("- **This time:** " + Phrases.when(occurrence, null));
    }
    item.timestamps().stream().limit(MOST_DATES).map(Wording::date).forEach(facts::add);
    if (item.finishedThrough() != null) {
      facts.add("- **Done through:** " + Phrases.when(item.finishedThrough(), null));
    }
    if (item.priority() != null) {
      facts.add("- **Priority:** " + Phrases.text(item.priority()));
    }
    StringJoiner place = new StringJoiner(" › ").add(Phrases.link(item.file(), url));
    item.path().stream().limit(MOST_HEADINGS).forEach(heading -> place.add(Phrases.text(heading)));
    facts.add("- **Where:** " + place);
    return new Page()
        .text("### " + Phrases.text(Phrases.title(item)))
        .text(String.join("\n", facts))
        .rows("**Sub-tasks**\n", task.parts().stream().map(Wording::part).toList())
        .text(
            "Done? %s Not yet? [Change its date](%s)."
                .formatted(
                    task.isFinishable()
                        ? "Close this issue as completed, or finish the task in the file."
                        : "Close this issue. The file stays as it is.",
                    situation.project().editorUrl(item.file())));
  }

  private @Nullable String lineUrl(Item item) {
    return situation.project().links(situation.commit()).to(item.file(), item.line());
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
    Item item = node.item();
    Box box = node.box();
    boolean done = item != null ? item.isDone() : box != null && box.isTicked();
    return (done ? "- ☑ " : "- ☐ ") + Phrases.text(node.title());
  }
}
