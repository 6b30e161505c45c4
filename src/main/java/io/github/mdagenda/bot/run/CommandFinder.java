package io.github.mdagenda.bot.run;

import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueReader;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.bot.request.HeardComments;
import io.github.mdagenda.bot.request.IssueCommand;
import io.github.mdagenda.bot.request.Refusal;
import io.github.mdagenda.bot.request.UnheardComments;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the commands on the bot's issues. Talk on an issue costs no write as long as one request
 * shows that it holds none, or the run has requests to spare. Otherwise the markers record it as
 * heard, which spares later runs.
 */
public final class CommandFinder {
  /** An older command is ignored, so that old talk costs nothing. */
  private static final Duration OLDEST = Duration.ofDays(30);

  /** For this long after a change, an equal count may hide one comment deleted and one added. */
  private static final Duration FRESH = Duration.ofDays(1);

  /** Two of an idle run's requests may come after these. */
  private static final int LATER_REQUESTS = 2;

  /** One run records the talk on at most this many issues. */
  private static final int MOST_RECORDS = 20;

  private final RunContext run;
  private final Instant now;
  private final Instant horizon;
  private final Set<String> asked = new HashSet<>();

  /** Age counts from the last change to an issue, if that was earlier than now. */
  public CommandFinder(RunContext run) {
    this.run = run;
    this.now = run.job().now().toInstant();
    this.horizon =
        run.issues().known().stream()
            .map(Issue::updatedAt)
            .max(Comparator.naturalOrder())
            .filter(now::isAfter)
            .orElse(now)
            .minus(OLDEST);
  }

  /** What there is to obey or to record on {@code issues}. */
  public List<UnheardComments> find(List<Issue> issues) throws IOException {
    List<Issue> suspects = issues.stream().filter(this::mayHaveCommands).toList();
    Optional<IssueReader.LatestComments> latest = Optional.empty();
    if (suspects.size() > 1) {
      latest = run.forge().issues().latestComments(horizon);
    }
    List<UnheardComments> found = new ArrayList<>();
    for (Issue issue : suspects) {
      HeardComments heard = HeardComments.in(issue);
      Optional<List<Comment>> shown = latest.flatMap(page -> shownIn(page, issue));
      List<Comment> comments =
          shown.isPresent() ? shown.get() : run.forge().issues().comments(issue.number(), horizon);
      List<Comment> unheard =
          comments.stream()
              .filter(comment -> !heard.covers(comment))
              .sorted(Comparator.comparingLong(Comment::id))
              .toList();
      UnheardComments news =
          new UnheardComments(
              issue.number(), commands(unheard), heard.and(unheard, issue.comments()));
      boolean isCostly = suspects.size() > 1 && shown.isEmpty();
      if (!news.heard().equals(heard) && (isCostly || !news.commands().isEmpty())) {
        found.add(news);
      }
    }
    boolean isCheap = run.spareRequests() >= LATER_REQUESTS;
    Stream<UnheardComments> talk =
        found.stream()
            .filter(
                news ->
                    !isCheap
                        && news.commands().isEmpty()
                        && run.issues().known(news.issue()).isOpen());
    return Stream.concat(
            found.stream().filter(news -> !news.commands().isEmpty()), talk.limit(MOST_RECORDS))
        .toList();
  }

  /** The dashboard gains a comment each day, and a command there is only declined. */
  private boolean mayHaveCommands(Issue issue) {
    if (Marker.kindIn(issue.body()).filter("reminder"::equals).isEmpty()) {
      return DashboardIssues.isOne(issue)
          && Marker.kindIn(issue.body()).isPresent()
          && run.job().event() instanceof RunEvent.OnRef ref
          && ref.commented() == issue.number();
    }
    boolean hasMore = issue.comments() != HeardComments.in(issue).count();
    return issue.comments() > 0 && issue.updatedAt().isAfter(hasMore ? horizon : now.minus(FRESH));
  }

  /**
   * The issue's comments from the repository's latest, if all its new ones are among those. A
   * closed issue, where a command would only be declined, is not worth a request of its own.
   */
  private static Optional<List<Comment>> shownIn(IssueReader.LatestComments latest, Issue issue) {
    HeardComments heard = HeardComments.in(issue);
    List<Comment> own =
        latest.comments().stream()
            .filter(comment -> comment.issue() == issue.number() && !heard.covers(comment))
            .toList();
    boolean hasAll = latest.isWhole() || heard.count() + own.size() == issue.comments();
    return hasAll || !issue.isOpen() ? Optional.of(own) : Optional.empty();
  }

  /** A reply stands, even if its run ended before the edit and the command could be obeyed now. */
  private List<IssueCommand> commands(List<Comment> comments) throws IOException {
    List<Comment> replies = run.ownership().own(comments, marker -> true);
    List<IssueCommand> commands = new ArrayList<>();
    for (Comment comment : comments) {
      Optional<IssueCommand> command =
          IssueCommand.in(comment)
              .filter(found -> comment.createdAt().isAfter(horizon))
              .filter(
                  found ->
                      replies.stream().noneMatch(reply -> Refusal.answers(reply, found.receipt())));
      if (command.isPresent() && mayCommand(comment.author())) {
        commands.add(command.get());
      }
    }
    return commands;
  }

  private boolean mayCommand(String login) throws IOException {
    Optional<Boolean> answer = run.ownership().isMaintainer(login);
    if (asked.add(login) && answer.isEmpty()) {
      run.log()
          .warning(
              "Ignored a command of "
                  + login
                  + ": the server does not say whether they have write access.");
    }
    return answer.orElse(false);
  }
}
