package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Issue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The issues of one task. A repeating task has one for each round; two in a round are what
 * overlapping runs leave.
 *
 * @param rounds the one that counts in each round
 * @param surplus the others, each with the issue that counts in its place
 */
record Tickets(List<Ticket> rounds, Map<Ticket, Ticket> surplus) {

  /** Groups {@code issues} by task, the oldest first. */
  static List<Tickets> of(Collection<Issue> issues) {
    Map<String, List<Ticket>> byKey = new LinkedHashMap<>();
    issues.stream()
        .sorted(Comparator.comparingInt(Issue::number))
        .flatMap(issue -> Ticket.of(issue).stream())
        .filter(ticket -> ticket.memo().phase() != Memo.Phase.DUPLICATE)
        .forEach(
            ticket ->
                byKey.computeIfAbsent(ticket.memo().key(), key -> new ArrayList<>()).add(ticket));
    return byKey.values().stream().map(Tickets::sort).toList();
  }

  List<Ticket> all() {
    return Stream.concat(rounds.stream(), surplus.keySet().stream()).toList();
  }

  /** The one that people heard from last. */
  Ticket current() {
    return Collections.max(
        rounds,
        Comparator.comparing((Ticket ticket) -> ticket.memo().announced())
            .thenComparingInt(ticket -> ticket.memo().round()));
  }

  Optional<Ticket> anyOpen() {
    return rounds.stream()
        .filter(ticket -> ticket.issue().isOpen())
        .reduce((earlier, later) -> later);
  }

  int nextRound() {
    return rounds.get(rounds.size() - 1).memo().round() + 1;
  }

  /** The oldest of a round counts, unless a person closed it as the duplicate. */
  private static Tickets sort(List<Ticket> oldestFirst) {
    List<Ticket> preferred = new ArrayList<>(oldestFirst);
    preferred.sort(Comparator.comparing(ticket -> ticket.issue().state() == Issue.State.DUPLICATE));
    Map<Integer, Ticket> rounds = new TreeMap<>();
    Map<Ticket, Ticket> surplus = new LinkedHashMap<>();
    for (Ticket ticket : preferred) {
      Ticket kept = rounds.putIfAbsent(ticket.memo().round(), ticket);
      if (kept != null) {
        surplus.put(ticket, kept);
      }
    }
    return new Tickets(List.copyOf(rounds.values()), surplus);
  }
}
