package io.github.mdagenda.bot.request;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.marker.BoxLine;
import io.github.mdagenda.bot.marker.MarkedBody;
import io.github.mdagenda.bot.marker.Marker;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Draws the tick boxes in the bot's issues, and reads them back. A tick stays in its issue,
 * whatever else is rewritten there, until its receipt is known.
 *
 * @param commit what the files were read from
 * @param isOffered whether ticks can reach the files
 * @param receipts those of the requests that are over
 * @param waiting for each tick that has been followed to its box, by receipt, that box's id
 */
public record TickBoxes(
    BoxIndex index,
    String commit,
    boolean isOffered,
    ZonedDateTime now,
    BodyEdit edit,
    Set<String> receipts,
    Map<String, String> waiting) {
  private static final String KEPT = "\nTicked, and not yet in the file:";

  /** Whether {@code issue} has a line that is only there for its tick. */
  public static boolean keepsLines(Issue issue) {
    return issue.body().contains(KEPT);
  }

  /** A list item for {@code box}, which can be ticked if that would work. */
  public String item(String indent, Box box, String text) {
    boolean isDone = box.task().isDone();
    if (isOffered && (isDone || box.isTickable())) {
      return new BoxLine(indent + "- ", isDone, text, isDone ? Tick.DONE : List.of(index.id(box)))
          .render();
    }
    return indent + "- " + text;
  }

  /** The ticks in {@code issue} that are not over. */
  public List<Tick> ticks(Issue issue) {
    if (!hasBoxes(issue)) {
      return List.of();
    }
    Marker marker = Marker.find(issue.body()).orElseThrow();
    return MarkedBody.of(issue.body()).boxes().stream()
        .flatMap(line -> tick(line, issue, marker).stream())
        .filter(tick -> !receipts.contains(tick.receipt()))
        .toList();
  }

  /** The body of a new issue. */
  public String body(Marker marker, String text) {
    return MarkedBody.EMPTY.with(drawn(marker, text), text);
  }

  /**
   * The body of {@code issue} with another text. A tick whose box is not in it keeps its old line.
   */
  public String body(Issue issue, Marker marker, String text) {
    Map<String, Tick> byBox = new LinkedHashMap<>();
    ticks(issue)
        .forEach(tick -> byBox.putIfAbsent(waiting.getOrDefault(tick.receipt(), tick.box()), tick));
    StringJoiner drawn = new StringJoiner("\n");
    for (String line : text.lines().toList()) {
      BoxLine box = BoxLine.parse(line).orElse(null);
      Tick tick = box == null ? null : byBox.remove(box.words().get(0));
      drawn.add(
          box == null || tick == null
              ? line
              : box.with(true, tick.words(box.words().get(0), revision())).render());
    }
    if (!byBox.isEmpty()) {
      drawn.add(KEPT + "\n");
      byBox
          .values()
          .forEach(
              tick ->
                  drawn.add(
                      new BoxLine(
                              "- ", true, tick.line().text(), tick.words(tick.box(), tick.commit()))
                          .render()));
    }
    return MarkedBody.of(issue.body()).with(drawn(marker, drawn.toString()), drawn.toString());
  }

  /** The body of {@code issue} with each box as the files have it, unless it is so already. */
  public Optional<String> corrected(Issue issue) {
    if (!hasBoxes(issue)) {
      return Optional.empty();
    }
    Marker marker = MarkedBody.marker(issue.body()).orElseThrow();
    MarkedBody old = MarkedBody.of(issue.body());
    MarkedBody next = old.withBoxes(line -> corrected(line, tick(line, issue, marker)));
    return next.boxes().equals(old.boxes())
        ? Optional.empty()
        : Optional.of(
            next.with(
                counted(marker, marker.list(Tick.DRAWN).stream().findFirst().orElse(revision()))));
  }

  private BoxLine corrected(BoxLine line, Optional<Tick> found) {
    if (found.isEmpty()) {
      return line.with(line.words().equals(Tick.DONE), line.words().subList(0, 1));
    }
    Tick tick = found.get();
    if (!receipts.contains(tick.receipt())) {
      return line.with(true, tick.words(tick.box(), tick.commit()));
    }
    boolean isOpen = index.find(tick.box()).filter(box -> !box.task().isDone()).isPresent();
    return line.with(!isOpen, isOpen ? List.of(tick.box()) : Tick.DONE);
  }

  private boolean hasBoxes(Issue issue) {
    return isOffered && BoxLine.occursIn(issue.body()) && Marker.kindIn(issue.body()).isPresent();
  }

  /** Ticking changes the issue, so its last change is the best guess at when that was. */
  private Optional<Tick> tick(BoxLine line, Issue issue, Marker marker) {
    Instant at = Collections.min(List.of(issue.updatedAt(), now.toInstant()));
    return Tick.on(line, issue.number(), marker, LocalDate.ofInstant(at, now.getZone()))
        .map(edit::credit);
  }

  private Marker drawn(Marker marker, String text) {
    return BoxLine.occursIn(text) ? counted(marker, revision()) : marker;
  }

  private static Marker counted(Marker marker, String from) {
    List<String> last = marker.list(Tick.DRAWN);
    int count =
        last.size() == 2 && last.get(1).matches("\\d{1,9}") ? Integer.parseInt(last.get(1)) : 0;
    return marker.with(Tick.DRAWN, List.of(from, Integer.toString(count + 1)));
  }

  private String revision() {
    return commit.matches("\\p{XDigit}{6,}") ? commit : "unknown";
  }
}
