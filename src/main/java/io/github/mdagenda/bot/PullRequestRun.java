package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.ForgeLimits;
import io.github.mdagenda.bot.forge.Revision;
import io.github.mdagenda.bot.marker.MarkedBody;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.bot.post.AgendaDiff;
import io.github.mdagenda.bot.post.BoundedMarkdown;
import io.github.mdagenda.bot.post.RichText;
import io.github.mdagenda.bot.run.FileState;
import io.github.mdagenda.bot.run.RunContext;
import io.github.mdagenda.bot.run.RunEvent;
import io.github.mdagenda.bot.run.StepRunner;
import io.github.mdagenda.bot.run.UniqueComment;
import io.github.mdagenda.core.text.Hashes;
import io.github.mdagenda.workspace.config.Setting;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The work on a pull request. It opens no issue and makes no commit. */
final class PullRequestRun {
  private static final String KIND = "review";

  private final RunContext run;
  private final StepRunner steps;
  private final RunEvent.OnPullRequest request;
  private final IssueLookup issues;
  private FileState head;
  private boolean hasReadHead;
  private @Nullable PullRequestChange change;

  PullRequestRun(
      RunContext run, StepRunner steps, FileState checkout, RunEvent.OnPullRequest request) {
    this.run = run;
    this.steps = steps;
    this.request = request;
    this.issues = new IssueLookup(run);
    this.head = checkout.at(request.head());
  }

  /** Comments, and returns the files as the pull request has them. */
  FileState run() {
    // The checkout is a merge or the base, and annotations need the lines of the head itself.
    steps.run("reading the pull request", "contents: read", this::readHead);
    boolean comments = request.isOpen() && run.config().isOn(Setting.PR_COMMENT);
    if (hasReadHead
        && (comments || run.config().isOn(Setting.CHECK) || run.config().failsOnlyOnNew())) {
      steps.run("reading the pull request's base", "contents: read", this::readBase);
    }
    PullRequestChange known = change;
    if (comments && known != null) {
      steps.run(
          "the pull request comment",
          () -> comment(known.base()),
          denied("the pull request comment", "pull-requests: write"));
    }
    return head;
  }

  /** What {@link #run} compared; null if it had no need to, or could not read both ends. */
  @Nullable PullRequestChange change() {
    return change;
  }

  /** No permission in the workflow lets a fork's pull request write, so that needs no warning. */
  Consumer<ForgeException> denied(String part, String permission) {
    return request.isFromFork()
        ? failure ->
            run.log().info("Skipped " + part + ": the token of a fork's pull request is read-only.")
        : failure ->
            run.log()
                .warning(StepRunner.skipped(run.project().server(), part, permission, failure));
  }

  private void readHead() throws IOException {
    Optional<FileState> found = read(request.head(), "head");
    head = issues.inform(found.orElse(head));
    hasReadHead = found.isPresent();
  }

  private void readBase() throws IOException {
    Optional<FileState> base =
        read(run.git().mergeBase(request.base(), request.head()).orElse(request.base()), "base");
    if (base.isPresent()) {
      change = PullRequestChange.between(issues.inform(base.get()), head);
    }
  }

  private void comment(FileState base) throws IOException {
    Optional<BoundedMarkdown> changes = AgendaDiff.of(side(base), side(head));
    UniqueComment comment =
        new UniqueComment(run, request.number(), null, marker -> marker.kind().equals(KIND));
    List<Comment> copies = comment.copies();
    Optional<Comment> earlier = copies.stream().findFirst();
    if (changes.isEmpty() && earlier.isEmpty()) {
      return;
    }
    String old = earlier.map(Comment::body).orElse("");
    BoundedMarkdown page =
        changes.orElse(
            new BoundedMarkdown().text("This pull request no longer changes the agenda."));
    Marker blank = Marker.of(KIND, run.label(), run.ownership().self());
    // Links name the commit, and a push that changes nothing else is no reason to edit.
    String withoutCommits =
        page.within(ForgeLimits.BODY).replace(head.revision(), "").replace(base.revision(), "");
    Marker marker =
        MarkedBody.marker(old).orElse(blank).with("text", Hashes.of(12, withoutCommits));
    String body = MarkedBody.of(old).with(marker, page.within(MarkedBody.of(old).room(marker)));
    comment.ensure(copies, "the changes to the agenda", body);
    if (earlier.isPresent() && !MarkedBody.marker(old).equals(Optional.of(marker))) {
      run.effects().editComment(request.number(), earlier.get(), body);
    }
  }

  private AgendaDiff.Side side(FileState files) {
    return new AgendaDiff.Side(
        files.documents().tasks(),
        files.listed(),
        files.upkeep().checklists(),
        files.upkeep().diagnostics(),
        new RichText(files.documents(), run.project().links(files.revision())));
  }

  private Optional<FileState> read(String commit, String end) throws IOException {
    Optional<Revision> revision = run.git().revision(commit);
    if (revision.isEmpty()) {
      run.log()
          .warning(
              "Skipped comparing the pull request with its base: "
                  + run.server()
                  + " does not show its "
                  + end
                  + " commit.");
      return Optional.empty();
    }
    return Optional.of(head.in(revision.get()));
  }
}
