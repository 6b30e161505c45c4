package io.github.mdagenda.bot.request;

import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.marker.Marker;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How far the comments of an issue have been read for commands.
 *
 * @param count how many the issue had
 * @param last the id of the last one
 * @param before all that are older than this count as read too
 */
public record HeardComments(int count, long last, Instant before) {
  private static final String FIELD = "heard";
  private static final Pattern VALUES = Pattern.compile("\\d{1,9},\\d{1,18},\\d{1,12}");

  public static HeardComments in(Issue issue) {
    List<String> values =
        Marker.find(issue.body()).map(marker -> marker.list(FIELD)).orElse(List.of());
    return VALUES.matcher(String.join(",", values)).matches()
        ? new HeardComments(
            Integer.parseInt(values.get(0)),
            Long.parseLong(values.get(1)),
            Instant.ofEpochSecond(Long.parseLong(values.get(2))))
        : allUpTo(Instant.EPOCH);
  }

  public static HeardComments allUpTo(Instant moment) {
    return new HeardComments(0, 0, moment);
  }

  public boolean covers(Comment comment) {
    return comment.id() <= last || comment.createdAt().isBefore(before);
  }

  /** What is heard once {@code comments} are read too, on an issue that has {@code total}. */
  public HeardComments and(List<Comment> comments, int total) {
    return new HeardComments(
        total, comments.stream().mapToLong(Comment::id).reduce(last, Math::max), before);
  }

  public Marker recordIn(Marker marker) {
    return marker.with(
        FIELD, Stream.of(count, last, before.getEpochSecond()).map(String::valueOf).toList());
  }
}
