package io.github.mdagenda.bot.run;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.marker.Marker;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The bot's dashboard issues. There is more than one after runs overlap, or once one is full of
 * digests and a next round has begun.
 *
 * @param all oldest first, less those that the bot has retired
 */
public record DashboardIssues(List<Issue> all) {
  public static final String KIND = "dashboard";
  public static final String TITLE = "Agenda";

  /** The phase of a dashboard that the bot closed because the setting was switched off. */
  public static final String OFF = "off";

  /** More runs of issue numbers than this would crowd out the agenda. */
  private static final int MOST_RANGES = 1000;

  private static final int LONGEST_RANGE = 100_000;
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

  public static DashboardIssues of(Collection<Issue> issues) {
    return new DashboardIssues(issues.stream().filter(DashboardIssues::isOne).toList());
  }

  /** Whether the issue is a dashboard. One that lost its marker is known by its title. */
  public static boolean isOne(Issue issue) {
    return Marker.kindIn(issue.body())
        .map(kind -> kind.equals(KIND) && List.of("", OFF).contains(phase(issue)))
        .orElse(issue.isOpen() && issue.title().equals(TITLE));
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  /**
   * The one to keep up: the oldest open one of the latest round, or else the last that was swept or
   * switched off. With none, a person has closed the dashboard.
   */
  public Optional<Issue> current() {
    int latest = all.stream().mapToInt(DashboardIssues::round).max().orElse(0);
    return all.stream()
        .filter(
            issue -> round(issue) == latest && (issue.isOpen() || issue.isSwept() || isOff(issue)))
        .min(Comparator.comparing(DashboardIssues::openUntil).reversed());
  }

  private static Instant openUntil(Issue issue) {
    Issue.Closing closing = issue.closing();
    return closing == null ? Instant.MAX : closing.at();
  }

  /** What to tell people who have closed the dashboard. */
  public Optional<String> closedNotice() {
    return all.isEmpty() || current().isPresent()
        ? Optional.empty()
        : Optional.of(
            "The dashboard, #%s, is closed. Reopen it to have it and the digest back."
                .formatted(all.get(all.size() - 1).number()));
  }

  public static boolean isOff(Issue issue) {
    return phase(issue).equals(OFF);
  }

  private static String phase(Issue issue) {
    return Marker.find(issue.body()).map(marker -> marker.get("phase")).orElse("");
  }

  /** The open ones that {@link #current} replaces. */
  public List<Issue> surplus() {
    return current()
        .map(kept -> all.stream().filter(issue -> issue.isOpen() && !issue.equals(kept)).toList())
        .orElse(List.of());
  }

  /** The numbers of the reminder issues that were being followed when one was last written. */
  Set<Integer> followed() {
    Set<Integer> numbers = new TreeSet<>();
    for (Issue issue : current().map(List::of).orElse(all)) {
      for (String text :
          Marker.find(issue.body()).map(marker -> marker.list("issues")).orElse(List.of())) {
        Matcher range = RANGE.matcher(text);
        if (range.matches()) {
          int first = Integer.parseInt(range.group(1));
          int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
          IntStream.rangeClosed(first, last).limit(LONGEST_RANGE).forEach(numbers::add);
        }
      }
    }
    return numbers;
  }

  public static int round(Issue issue) {
    return Marker.find(issue.body()).map(marker -> marker.number("round")).orElse(0);
  }

  /** {@code marker} with the ascending {@code numbers} as its followed issues. */
  public static Marker following(Marker marker, List<Integer> numbers) {
    List<String> ranges = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < numbers.size() && ranges.size() < MOST_RANGES; i++) {
      if (i + 1 == numbers.size() || numbers.get(i + 1) != numbers.get(i) + 1) {
        ranges.add(
            i == start ? numbers.get(i).toString() : numbers.get(start) + "-" + numbers.get(i));
        start = i + 1;
      }
    }
    return marker.with("issues", ranges);
  }
}
