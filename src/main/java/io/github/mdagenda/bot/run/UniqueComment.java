package io.github.mdagenda.bot.run;

import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.marker.Marker;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A comment that an issue should have exactly once. Runs that overlap may each post it, so a run
 * looks again after posting, and all of them keep the oldest copy.
 *
 * @param since no copy is older than this
 * @param isCopy tells the comment by its marker
 */
public record UniqueComment(
    RunContext run, int number, @Nullable Instant since, Predicate<Marker> isCopy) {
  /**
   * Posts {@code body} unless a comment has its marker. An issue that takes none gets a warning.
   */
  public static void post(RunContext run, Issue issue, String what, String body)
      throws IOException {
    Marker sought = Marker.find(body).orElseThrow().with("by", "");
    UniqueComment comment =
        new UniqueComment(
            run, issue.number(), null, marker -> marker.with("by", "").equals(sought));
    try {
      comment.ensure(issue.comments() == 0 ? List.of() : comment.copies(), what, body);
    } catch (ForgeException failure) {
      failure.rethrowUnless(ForgeException.Kind.FULL, ForgeException.Kind.LOCKED);
      run.log().warning("#" + issue.number() + " takes no comment. " + failure.getMessage());
    }
  }

  public List<Comment> copies() throws IOException {
    return run.ownership().comments(number, since, isCopy);
  }

  /**
   * Posts {@code body} if there are no {@code copies}, and deletes all but one.
   *
   * @param what for the log, such as "the digest"
   */
  public void ensure(List<Comment> copies, String what, String body) throws IOException {
    List<Comment> found = copies;
    if (copies.isEmpty()) {
      run.effects().comment(number, what, body);
      found = number > 0 ? copies() : copies;
    }
    for (int i = 1; i < found.size(); i++) {
      run.effects().deleteComment(number, found.get(i));
    }
  }
}
