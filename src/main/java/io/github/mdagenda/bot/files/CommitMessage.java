package io.github.mdagenda.bot.files;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.post.RichText;
import io.github.mdagenda.bot.request.WriteBack;
import io.github.mdagenda.core.text.Strings;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Says what a commit finished or moved, and who asked. */
final class CommitMessage {
  private static final int LONGEST_TITLE = 50;
  private static final int MOST_LINES = 50;

  /** Where a title would mention someone, refer to or close an issue, or skip the workflows. */
  private static final Pattern JOINT =
      Pattern.compile("(?<=[@#!\\[])(?=\\w)|(?i:(?<=gh-))(?=\\d)|(?<=:)(?=//)|(?<=\\*)(?=\\*)");

  private CommitMessage() {}

  static String subject(List<WriteBack> done) {
    if (done.size() <= 1) {
      return done.isEmpty()
          ? "Update the agenda's generated text"
          : deed(done.get(0), CommitMessage::inert);
    }
    long finished = done.stream().filter(WriteBack::finishes).count();
    if (finished == done.size() || finished == 0) {
      return (finished == 0 ? "Move " : "Finish ") + Strings.count(done.size(), "task");
    }
    return "Finish " + Strings.count(finished, "task") + " and move " + (done.size() - finished);
  }

  static String body(List<WriteBack> done) {
    return done.size() == 1
        ? asker(done.get(0), CommitMessage::inert)
        : list(done, CommitMessage::inert);
  }

  /** A line for each, with users' text passed through {@code safe}. */
  static String list(List<WriteBack> done, UnaryOperator<String> safe) {
    return done.stream()
            .limit(MOST_LINES)
            .map(one -> "- " + deed(one, safe) + ". " + asker(one, safe))
            .collect(Collectors.joining("\n"))
        + (done.size() > MOST_LINES ? "\n- And " + (done.size() - MOST_LINES) + " more." : "");
  }

  private static String deed(WriteBack writeBack, UnaryOperator<String> safe) {
    String title =
        '"'
            + safe.apply(Strings.shorten(RichText.plainTitle(writeBack.task()), LONGEST_TITLE))
            + '"';
    return writeBack.finishes()
        ? "Finish " + title
        : "Move " + title + " to " + writeBack.when().date();
  }

  /** "Closed #12" would be a keyword that closes the issue again. */
  private static String asker(WriteBack writeBack, UnaryOperator<String> safe) {
    String by = writeBack.by().isEmpty() ? "" : " by " + safe.apply(writeBack.by());
    String how =
        switch (writeBack.cause()) {
          case CLOSING -> "Marked as completed";
          case TICK -> "Ticked";
          case DUE_COMMAND -> "Asked for";
        };
    return how + by + " in #" + writeBack.issue() + ".";
  }

  private static String inert(String text) {
    return Issue.isApp(text) && text.matches("[\\w-]+\\[bot]")
        ? text
        : JOINT.matcher(text).replaceAll("\u200b");
  }
}
