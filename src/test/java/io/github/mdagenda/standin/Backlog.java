package io.github.mdagenda.standin;

import io.github.mdagenda.bot.marker.MarkedBody;
import io.github.mdagenda.bot.marker.Marker;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** Fills the stand-in with years of history, without the runs that would have made it. */
public final class Backlog {
  private Backlog() {}

  /** The line of the task that the n-th finished reminder was about. */
  public static String task(int n, String box) {
    return "- [%s] Old chore %s {<%s> agenda}$\n".formatted(box, n, day(n));
  }

  /** Whether {@code post} is one of the finished reminders, or one of the crowd. */
  public static boolean has(Post post) {
    return post.title.startsWith("Old chore ") || post.title.startsWith("Topic ");
  }

  /** Changes so many of other people's labelled issues, and opens those that are lacking. */
  public static void crowd(StandIn hub, int count) {
    List<Post> crowd =
        hub.issues.all.values().stream()
            .filter(post -> post.title.startsWith("Topic "))
            .limit(count)
            .toList();
    crowd.forEach(hub.issues::touch);
    for (int n = crowd.size(); n < count; n++) {
      hub.issues.setState(
          hub.issues.open("stranger", "Topic " + n, "", "agenda"), "completed", "stranger");
    }
  }

  /** Adds reminders that the bot closed, for the next {@code count} tasks of done.md. */
  public static void finished(StandIn hub, int count) {
    int before =
        (int)
            hub.issues.all.values().stream()
                .filter(post -> post.title.startsWith("Old chore "))
                .count();
    for (int n = before + 1; n <= before + count; n++) {
      Marker marker =
          Marker.of("reminder", "agenda", "")
              .with("key", "old" + n)
              .with("file", "done.md")
              .with("title", "Old chore " + n)
              .with("dates", "R" + day(n))
              .with("told", "R" + day(n))
              .with("announced", day(n) + "T00:00")
              .with("occurrence", day(n).toString())
              .with("notation", "mdexpr")
              .with("phase", "finished")
              .with("reader", 2);
      Post post =
          hub.issues.open(
              StandIn.WORKFLOW,
              "Old chore " + n,
              MarkedBody.EMPTY.with(marker, "It was due."),
              "agenda");
      hub.issues.setState(post, "completed", StandIn.WORKFLOW);
    }
  }

  /** Adds issues that other workflows opened, under the same login as the bot's. */
  public static void foreign(StandIn hub, int count) {
    IntStream.range(0, count)
        .forEach(
            n ->
                hub.issues.open(
                    StandIn.WORKFLOW, "Nightly build " + n + " failed", "See the log.", "ci"));
  }

  private static LocalDate day(int n) {
    return LocalDate.of(2021, 1, 1).plusDays(n % 1800);
  }
}
