package io.github.mdagenda.bot.request;

import io.github.mdagenda.bot.marker.BoxLine;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.Hashes;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A box that a person ticked in one of the bot's issues.
 *
 * @param box the id that it has in the files of {@code commit}
 * @param day when it was ticked, which tells the occurrence of a repeat
 * @param receipt names this tick, and no later one of the same box
 * @param by who ticked it; empty if that is unknown
 */
public record Tick(
    int issue, BoxLine line, String box, String commit, LocalDate day, String receipt, String by) {
  /** The marker's field with the commit that the boxes were drawn from, and how often they were. */
  static final String DRAWN = "drawn";

  /** The only word of a box that was drawn ticked, since its file has it so. */
  static final List<String> DONE = List.of("done");

  /**
   * The tick on {@code line} of {@code issue}, if there is one. A new one counts as made on {@code
   * day}.
   */
  static Optional<Tick> on(BoxLine line, int issue, Marker marker, LocalDate day) {
    List<String> words = line.words();
    if (!line.isTicked() || words.equals(DONE)) {
      return Optional.empty();
    }
    String box = words.get(0);
    if (words.size() >= 4 && words.get(2).matches("\\d{1,6}")) {
      return Optional.of(
          new Tick(
              issue,
              line,
              box,
              words.get(1),
              LocalDate.ofEpochDay(Integer.parseInt(words.get(2))),
              words.get(3),
              words.size() > 4 ? words.get(4) : ""));
    }
    String commit = marker.list(DRAWN).stream().findFirst().orElse("unknown");
    return Optional.of(
        new Tick(
            issue,
            line,
            box,
            commit,
            day,
            Hashes.of(12, Integer.toString(issue), box, marker.get(DRAWN)),
            ""));
  }

  Tick by(String login) {
    return new Tick(issue, line, box, commit, day, receipt, login);
  }

  /** The words that keep this tick, on the box {@code id} of {@code drawnFrom}, while it waits. */
  List<String> words(String id, String drawnFrom) {
    return Stream.of(id, drawnFrom, Long.toString(day.toEpochDay()), receipt, by)
        .filter(word -> word.matches("[\\w.-]+"))
        .toList();
  }

  /** The request to finish {@code found}, which is the box as it stands now. */
  public WriteBack writeBack(Box found) {
    return new WriteBack(
        found.task(),
        WriteBack.Cause.TICK,
        new When(found.task().currentOccurrence(day), null),
        issue,
        by,
        receipt);
  }
}
