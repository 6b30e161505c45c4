package io.github.mdagenda.bot.request;

import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.Hashes;
import io.github.mdagenda.format.UnreadableWhenException;
import io.github.mdagenda.format.WhenParser;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A command in the first line of a comment.
 *
 * @param argument all that follows its name
 */
public record IssueCommand(Comment comment, Verb verb, String argument) {
  private static final Pattern SYNTAX = Pattern.compile("(?i) {0,3}/(snooze|due)(?:\\h(.*))?");

  /** What it asks for. */
  public enum Verb {
    SNOOZE,
    DUE
  }

  /** The command in {@code comment}, unless an app wrote it or anybody edited it. */
  public static Optional<IssueCommand> in(Comment comment) {
    Matcher line = SYNTAX.matcher(comment.body().lines().findFirst().orElse(""));
    if (!line.matches()
        || comment.isEdited()
        || comment.author().isEmpty()
        || Issue.isApp(comment.author())) {
      return Optional.empty();
    }
    return Optional.of(
        new IssueCommand(
            comment,
            Verb.valueOf(line.group(1).toUpperCase(Locale.ROOT)),
            Objects.toString(line.group(2), "").strip()));
  }

  /**
   * The day that it names, counted from that of the comment. People write "until" and "for" too.
   */
  public When when(ZoneId zone) throws UnreadableWhenException {
    return WhenParser.parse(
        argument.replaceFirst("(?i)^(?:until|till|for|in|on|to)\\h+", ""),
        LocalDate.ofInstant(comment.createdAt(), zone));
  }

  public String receipt() {
    return Hashes.of(12, "comment", Long.toString(comment.id()));
  }
}
