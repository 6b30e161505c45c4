package io.github.mdagenda.standin;

import io.github.mdagenda.bot.marker.MarkedBody;
import io.github.mdagenda.bot.marker.Marker;
import java.time.LocalDate;
import java.util.stream.IntStream;

/** Fills the stand-in with years of history, without the runs that would have made it. */
public final class Backlog {
  private Backlog() {}

  /** The line of the task that the n-th finished reminder was about. */
  public static String task(int n, String box) {
    return "- [%s] Old chore %s {<%s> agenda}$\n".formatted(box, n, day(n));
  }

  /** Adds reminders that the bot closed, for the tasks from 1 to {@code count} of done.md. */
  public static void finished(StandIn hub, int count) {
    for (int n = 1; n <= count; n++) {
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
