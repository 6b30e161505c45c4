package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.Limits;
import io.github.mdagenda.bot.forge.Refusal;
import io.github.mdagenda.bot.forge.Revision;
import io.github.mdagenda.bot.marker.Body;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.bot.post.AgendaDiff;
import io.github.mdagenda.bot.post.Page;
import io.github.mdagenda.core.text.Hashes;
import io.github.mdagenda.workspace.config.Setting;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The work on a pull request. It opens no issue and makes no commit. */
final class Review {
  private static final String KIND = "review";

  private final Context run;
  private final Steps steps;
  private final Occasion.Proposal proposal;
  private final IssueLookup issues;
  private Reading head;

  Review(Context run, Steps steps, Reading checkout, Occasion.Proposal proposal) {
    this.run = run;
    this.steps = steps;
    this.proposal = proposal;
    this.issues = new IssueLookup(run);
    this.head = checkout.at(proposal.head());
  }

  /** Comments, and returns the files as the pull request has them. */
  Reading run() {
    // The checkout is a merge or the base, and annotations need the lines of the head itself.
    steps.run(
        "reading the pull request",
        "contents: read",
        () -> head = issues.inform(read(proposal.head()).orElse(head)));
    if (proposal.isOpen() && run.rules().isOn(Setting.PR_COMMENT)) {
      steps.run(
          "the pull request comment",
          this::comment,
          denied("the pull request comment", "pull-requests: write"));
    }
    return head;
  }

  /** No permission in the workflow lets a fork's pull request write, so that needs no warning. */
  Consumer<Refusal> denied(String part, String permission) {
    return proposal.isFromFork()
        ? refusal ->
            run.log().info("Skipped " + part + ": the token of a fork's pull request is read-only.")
        : refusal -> run.log().warning(Steps.skipped(part, permission, refusal));
  }

  private void comment() throws IOException {
    Optional<Reading> base =
        read(run.history().mergeBase(proposal.base(), proposal.head()).orElse(proposal.base()));
    if (base.isEmpty()) {
      run.log().warning("Skipped the pull request comment: GitHub does not show its base commit.");
      return;
    }
    Optional<Page> changes = AgendaDiff.of(side(base.get()), side(head));
    UniqueComment comment =
        new UniqueComment(run, proposal.number(), null, marker -> marker.kind().equals(KIND));
    List<Comment> copies = comment.copies();
    Optional<Comment> earlier = copies.stream().findFirst();
    if (changes.isEmpty() && earlier.isEmpty()) {
      return;
    }
    String old = earlier.map(Comment::body).orElse("");
    Page page = changes.orElse(new Page().text("This pull request no longer changes the agenda."));
    Marker blank = Marker.of(KIND, run.label(), run.ownership().self());
    // Links name the commit, and a push that changes nothing else is no reason to edit.
    String essence =
        page.within(Limits.BODY).replace(head.revision(), "").replace(base.get().revision(), "");
    Marker marker = Body.marker(old).orElse(blank).with("text", Hashes.of(12, essence));
    String body = Body.of(old).with(marker, page.within(Body.of(old).room(marker)));
    comment.ensure(copies, "the changes to the agenda", body);
    if (earlier.isPresent() && !Body.marker(old).equals(Optional.of(marker))) {
      run.effects().editComment(proposal.number(), earlier.get(), body);
    }
  }

  private AgendaDiff.Side side(Reading reading) throws IOException {
    return new AgendaDiff.Side(
        reading.documents().items(),
        issues.inform(reading).listed(),
        reading.upkeep().checklists(),
        reading.upkeep().diagnostics(),
        run.project().links(reading.revision()));
  }

  private Optional<Reading> read(String commit) throws IOException {
    Optional<Revision> revision = run.history().revision(commit);
    return revision.isEmpty()
        ? Optional.empty()
        : Optional.of(run.job().read(revision.get().files(), commit));
  }
}
