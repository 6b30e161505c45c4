package io.github.mdagenda.bot.dashboard;

import io.github.mdagenda.bot.forge.Comment;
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
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;

/**
 * Posts the day's digest on the dashboard.
 *
 * @param isDaily whether this is a scheduled or a manual run
 */
public record DigestStage(RunContext run, boolean isDaily) implements Stage<DigestStage.Post> {
  private static final String KIND = "digest";

  /** The digests that matter are younger than this, counted from the issue's last change. */
  private static final Duration RECENT = Duration.ofDays(8);

  /** How much earlier than last time a scheduled run may start. */
  private static final Duration SCHEDULE_JITTER = Duration.ofHours(1);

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
        : snapshot.withDigests(
            run.ownership()
                .comments(
                    dashboard.number(), since(dashboard), marker -> marker.kind().equals(KIND)));
  }

  @Override
  public Post plan(Snapshot snapshot) {
    List<Comment> digests = snapshot.digests();
    long todays = digests.stream().filter(digest -> isTodays(markerOf(digest))).count();
    boolean isOwed = todays > 1 || (todays == 0 && (isDaily || isPastSchedule(digests)));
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
        Marker.of(KIND, run.label(), snapshot.self())
            .with("day", today())
            .with("late", isDaily ? "" : "yes");
    return new DashboardText(snapshot).digest(marker).orElse("");
  }

  /**
   * Whether today's scheduled run should have come by now, going by the times of recent digests. A
   * push can take the place of a scheduled run that waits in a concurrency group.
   */
  private boolean isPastSchedule(List<Comment> digests) {
    ZonedDateTime now = run.job().now();
    return digests.stream()
        .filter(digest -> markerOf(digest).get("late").isEmpty())
        .map(digest -> digest.createdAt().atZone(now.getZone()).toLocalTime())
        .anyMatch(usual -> !now.plus(SCHEDULE_JITTER).isBefore(now.with(usual)));
  }

  private void postOn(Issue dashboard, Post post) throws IOException {
    UniqueComment comment =
        new UniqueComment(run, dashboard.number(), since(dashboard), this::isTodays);
    comment.ensure(dashboard.comments() == 0 ? List.of() : comment.copies(), name(), post.body);
  }

  private boolean isTodays(Marker marker) {
    return marker.kind().equals(KIND) && marker.get("day").equals(today());
  }

  private String today() {
    return run.job().now().toLocalDate().toString();
  }

  private static Instant since(Issue dashboard) {
    return dashboard.updatedAt().minus(RECENT);
  }

  private static Marker markerOf(Comment comment) {
    return Marker.find(comment.body()).orElseThrow();
  }
}
