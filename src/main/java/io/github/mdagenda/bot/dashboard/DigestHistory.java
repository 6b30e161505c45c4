package io.github.mdagenda.bot.dashboard;

import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.bot.run.RunContext;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.List;

/**
 * The recent digests on a dashboard, and what they say about today's.
 *
 * @param comments oldest first
 */
public record DigestHistory(List<Comment> comments, ZonedDateTime now) {
  static final String KIND = "digest";

  /** The digests that matter are younger than this, counted from the issue's last change. */
  private static final Duration RECENT = Duration.ofDays(8);

  /** How much earlier than last time a scheduled run may start. */
  private static final Duration SCHEDULE_JITTER = Duration.ofHours(1);

  /** Lists the digests on {@code dashboard}. */
  public static DigestHistory read(RunContext run, Issue dashboard) throws IOException {
    return new DigestHistory(
        run.ownership()
            .comments(dashboard.number(), since(dashboard), marker -> marker.kind().equals(KIND)),
        run.job().now());
  }

  /** Today's digest, which overlapping runs may have posted more than once. */
  public List<Comment> todays() {
    return comments.stream()
        .filter(digest -> markerOf(digest).get("day").equals(now.toLocalDate().toString()))
        .toList();
  }

  /**
   * Whether today's scheduled run should have come by now, going by the times of recent digests. A
   * push can take the place of a scheduled run that waits in a concurrency group.
   */
  public boolean isPastSchedule() {
    return comments.stream()
        .filter(digest -> markerOf(digest).get("late").isEmpty())
        .map(digest -> digest.createdAt().atZone(now.getZone()).toLocalTime())
        .anyMatch(this::isPast);
  }

  /** Whether a run that is scheduled for the {@code usual} time may have started by now. */
  public boolean isPast(LocalTime usual) {
    return !now.plus(SCHEDULE_JITTER).isBefore(now.with(usual));
  }

  public static Marker markerOf(Comment digest) {
    return Marker.find(digest.body()).orElseThrow();
  }

  static Instant since(Issue dashboard) {
    return dashboard.updatedAt().minus(RECENT);
  }
}
