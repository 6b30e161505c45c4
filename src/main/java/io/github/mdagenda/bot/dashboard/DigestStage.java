package io.github.mdagenda.bot.dashboard;

import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.ForgeLimits;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.bot.run.DashboardIssues;
import io.github.mdagenda.bot.run.RunContext;
import io.github.mdagenda.bot.run.Snapshot;
import io.github.mdagenda.bot.run.Stage;
import io.github.mdagenda.bot.run.UniqueComment;
import java.io.IOException;
import java.util.List;

/**
 * Posts the day's digest on the dashboard.
 *
 * @param isDaily whether this is a scheduled or a manual run
 */
public record DigestStage(RunContext run, boolean isDaily) implements Stage<DigestStage.Post> {

  /** The digest that the dashboard lacks or has twice; empty if there is none. */
  public record Post(String body) implements Stage.Plan {
    @Override
    public boolean isEmpty() {
      return body.isEmpty();
    }
  }

  @Override
  public String name() {
    return "the digest";
  }

  @Override
  public Snapshot observe(Snapshot snapshot) throws IOException {
    Issue dashboard = DashboardIssues.of(snapshot.issues()).current().orElse(null);
    return dashboard == null || dashboard.comments() == 0 || text(snapshot).isEmpty()
        ? snapshot
        : snapshot.withDigests(DigestHistory.read(run, dashboard).comments());
  }

  @Override
  public Post plan(Snapshot snapshot) {
    DigestHistory digests = new DigestHistory(snapshot.digests(), run.job().now());
    int todays = digests.todays().size();
    boolean isOwed = todays > 1 || (todays == 0 && (isDaily || digests.isPastSchedule()));
    return new Post(
        isOwed && DashboardIssues.of(snapshot.issues()).current().isPresent()
            ? text(snapshot)
            : "");
  }

  @Override
  public Snapshot apply(Post post, Snapshot snapshot) throws IOException {
    Issue dashboard = DashboardIssues.of(snapshot.issues()).current().orElseThrow();
    try {
      if (dashboard.comments() < ForgeLimits.COMMENTS_PER_ISSUE) {
        postOn(dashboard, post);
        return snapshot;
      }
    } catch (ForgeException failure) {
      failure.rethrowUnless(ForgeException.Kind.FULL);
    }
    postOn(new DashboardStage(run).replace(dashboard, snapshot), post);
    return snapshot;
  }

  private String text(Snapshot snapshot) {
    Marker marker =
        Marker.of(DigestHistory.KIND, run.label(), snapshot.self())
            .with("day", today())
            .with("late", isDaily ? "" : "yes");
    return new DashboardText(snapshot).digest(marker).orElse("");
  }

  private void postOn(Issue dashboard, Post post) throws IOException {
    UniqueComment comment =
        new UniqueComment(run, dashboard.number(), DigestHistory.since(dashboard), this::isTodays);
    comment.ensure(dashboard.comments() == 0 ? List.of() : comment.copies(), name(), post.body);
  }

  private boolean isTodays(Marker marker) {
    return marker.kind().equals(DigestHistory.KIND) && marker.get("day").equals(today());
  }

  private String today() {
    return run.job().now().toLocalDate().toString();
  }
}
