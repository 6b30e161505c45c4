package io.github.mdagenda.bot.files;

import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.NewCommit;
import io.github.mdagenda.bot.forge.PullRequest;
import io.github.mdagenda.bot.forge.Revision;
import io.github.mdagenda.bot.marker.MarkedBody;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.bot.post.Phrases;
import io.github.mdagenda.bot.run.RunContext;
import io.github.mdagenda.bot.run.StepRunner;
import io.github.mdagenda.core.text.Gfm;
import io.github.mdagenda.core.text.Hashes;
import io.github.mdagenda.workspace.config.Setting;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gets an update onto the default branch: as a commit, or else as the bot's one pull request. */
public final class CommitPublisher {
  private static final String KIND = "update";
  private static final String REQUESTS = "requests";
  private static final String EARLIER = "earlier";
  private static final int MOST_EARLIER = 200;
  private static final String TITLE = "Keep the agenda's files up to date";

  /** What became of an update. */
  sealed interface Result {}

  /** It is on the default branch. */
  record Landed(String commit) implements Result {}

  /** Somebody pushed {@code tip} first, so the update must be worked out again. */
  record Overtaken(String tip) implements Result {}

  /** The default branch is as it was. */
  record Unmoved() implements Result {}

  private final RunContext run;
  private final String branch;
  private final Optional<PullRequest> latest;

  CommitPublisher(RunContext run, @Nullable PullRequest latest) {
    this.run = run;
    this.branch = branch(run.label());
    this.latest = Optional.ofNullable(latest);
  }

  /** The branch of the bot's pull request. */
  static String branch(String label) {
    String name = label.toLowerCase(Locale.ROOT);
    return "mdagenda/" + (name.matches("[a-z0-9][a-z0-9_-]*") ? name : Hashes.of(8, name));
  }

  boolean isPending() {
    return open().isPresent();
  }

  /**
   * The receipts of the ticks and commands in the pull requests that were merged or declined, the
   * latest first. Each pull request hands them on, as a run may end before the issues know.
   */
  List<String> answeredRequests() {
    Stream<String> fields = isPending() ? Stream.of(EARLIER) : Stream.of(REQUESTS, EARLIER);
    Optional<Marker> marker = latest.flatMap(request -> Marker.find(request.body()));
    return fields
        .flatMap(field -> marker.stream().flatMap(found -> found.list(field).stream()))
        .toList();
  }

  /** Whether a person closed a pull request with this very update. */
  boolean isDeclined(FileUpdate update) {
    return latest
        .filter(request -> !request.isOpen() && !request.isMerged())
        .flatMap(request -> Marker.find(request.body()))
        .filter(marker -> marker.get("intent").equals(update.intent()))
        .isPresent();
  }

  Result publish(Revision base, FileUpdate update) throws IOException {
    if (update.isEmpty()) {
      withdraw();
      return new Unmoved();
    }
    if (isDeclined(update)) {
      return new Unmoved();
    }
    NewCommit commit =
        new NewCommit(base, List.of(base.commit()), update.message(), update.changes());
    if (!isPending() && run.config().text(Setting.UPDATES).equals("commit")) {
      String target = run.project().defaultBranch();
      try {
        return new Landed(run.effects().push(target, commit));
      } catch (ForgeException failure) {
        // GitHub words a lost race and a protected branch in many ways, but the tip tells which.
        failure.rethrowUnless(ForgeException.Kind.REJECTED);
        Optional<String> moved = run.git().tip(target).filter(tip -> !tip.equals(base.commit()));
        if (moved.isPresent()) {
          return new Overtaken(moved.get());
        }
        run.log().info(target + " takes no direct commit, so the update goes into a pull request.");
      }
    }
    propose(commit, update);
    return new Unmoved();
  }

  private Optional<PullRequest> open() {
    return latest.filter(PullRequest::isOpen);
  }

  private Optional<Revision> branchTip() throws IOException {
    Optional<String> tip = run.git().tip(branch);
    return tip.isEmpty() ? Optional.empty() : run.git().revision(tip.get());
  }

  private void withdraw() throws IOException {
    if (isPending() && branchTip().filter(FileUpdate::isOwn).isPresent()) {
      PullRequest request = open().orElseThrow();
      String body =
          MarkedBody.of(request.body()).with(blank(), "The files no longer need this update.");
      run.effects().editPullRequest(request, body, true);
    }
  }

  private void propose(NewCommit commit, FileUpdate update) throws IOException {
    Optional<Revision> tip = branchTip();
    if (tip.isPresent() && !FileUpdate.isOwn(tip.get()) && (isPending() || latest.isEmpty())) {
      run.log()
          .warning(
              "Skipped the file updates: somebody has committed to "
                  + branch
                  + ". Merge or delete that branch.");
      return;
    }
    try {
      if (tip.filter(update::isMadeBy).isEmpty()
          || latest.filter(PullRequest::isMerged).isPresent()) {
        commitToBranch(commit, update, tip);
      }
      describe(update);
    } catch (ForgeException failure) {
      failure.rethrowUnless(ForgeException.Kind.REJECTED);
      if (!isPending()
          && run.git().pullRequestFrom(branch).filter(PullRequest::isOpen).isPresent()) {
        run.log().info("Another run has opened the pull request from " + branch + " meanwhile.");
        return;
      }
      run.log()
          .warning(
              "Skipped the file updates: "
                  + run.server()
                  + " refuses "
                  + branch
                  + " too. "
                  + failure.getMessage());
    }
  }

  /** An open pull request gains a merge of the default branch, so that nothing is ever forced. */
  private void commitToBranch(NewCommit commit, FileUpdate update, Optional<Revision> tip)
      throws IOException {
    if (isPending() && tip.isPresent()) {
      List<String> parents = List.of(tip.get().commit(), commit.base().commit());
      run.effects()
          .push(
              branch,
              new NewCommit(
                  commit.base(), parents, update.messageAfter(tip.get()), commit.changes()));
    } else {
      run.effects().startBranch(branch, commit);
    }
  }

  private void describe(FileUpdate update) throws IOException {
    Marker marker = blank().with("intent", update.intent()).with(REQUESTS, update.requests());
    String text =
        "mdagenda keeps this pull request current with %s.\n\n%s\n\nClose it to decline this update."
            .formatted(
                Gfm.text(run.project().defaultBranch()),
                update.writeBacks().isEmpty()
                    ? "It changes only generated text."
                    : CommitMessage.list(update.deeds(), Phrases::text));
    try {
      if (open().isEmpty()) {
        run.effects().openPullRequest(branch, TITLE, MarkedBody.EMPTY.with(marker, text));
      } else if (!MarkedBody.marker(open().orElseThrow().body()).equals(Optional.of(marker))) {
        PullRequest request = open().orElseThrow();
        run.effects()
            .editPullRequest(request, MarkedBody.of(request.body()).with(marker, text), false);
      }
    } catch (ForgeException failure) {
      failure.rethrowUnless(ForgeException.Kind.DENIED);
      run.log()
          .warning(
              run.project()
                  .server()
                  .pullRequestAdvice(failure)
                  .map(
                      advice ->
                          "The update waits on the branch %s. To let it become a pull request, %s."
                              .formatted(branch, advice))
                  .orElse(
                      StepRunner.skipped(
                          run.project().server(),
                          "the pull request from " + branch,
                          "pull-requests: write",
                          failure)));
    }
  }

  private Marker blank() {
    return Marker.of(KIND, run.label(), "")
        .with(EARLIER, answeredRequests().stream().limit(MOST_EARLIER).toList());
  }
}
