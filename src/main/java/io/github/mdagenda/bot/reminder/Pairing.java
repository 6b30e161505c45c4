package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.identity.Catalog;
import io.github.mdagenda.bot.identity.Identity;
import io.github.mdagenda.bot.identity.Matching;
import io.github.mdagenda.bot.identity.Sought;
import io.github.mdagenda.core.task.CannotEditException;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Item;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Notation;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which task each group of issues belongs to, and which tasks have none. */
final class Pairing {
  private static final int MOST_OTHERS = 20;

  /** The issues of one task, and that task if it was found. */
  record Pair(Tickets tickets, @Nullable Task task) {}

  private final Evidence evidence;
  private final Predicate<Item> isWanted;
  private final Catalog catalog;
  private final Matching matching;
  private final Map<Item, Node> nodes = new HashMap<>();
  private final Map<String, List<String>> lookAlikes = new HashMap<>();
  private final List<Pair> pairs = new ArrayList<>();

  Pairing(List<Tickets> all, Evidence evidence, Predicate<Item> isWanted) {
    this.evidence = evidence;
    this.isWanted = isWanted;
    this.catalog = new Catalog(evidence.documents().items());
    List<Sought> sought = all.stream().map(tickets -> sought(tickets.current())).toList();
    this.matching = Matching.of(sought, catalog);
    for (Document document : evidence.documents().all()) {
      for (Node node : Node.flatten(document.nodes())) {
        if (node.item() != null) {
          nodes.put(node.item(), node);
        }
      }
    }
    for (int i = 0; i < all.size(); i++) {
      pairs.add(new Pair(all.get(i), matching.find(sought.get(i)).map(this::task).orElse(null)));
    }
  }

  List<Pair> pairs() {
    return pairs;
  }

  /** The tasks that have no issue, in the order of the files. */
  Set<Identity> newcomers() {
    return matching.newcomers();
  }

  Item item(Identity identity) {
    return catalog.item(identity);
  }

  /** The other tasks under the same headings whose title is this one's or a rewording of it. */
  List<Item> lookAlikesBeside(Identity identity) {
    return catalog
        .resembling(identity.title())
        .filter(
            other -> other.file().equals(identity.file()) && other.path().equals(identity.path()))
        .filter(other -> !other.equals(identity))
        .map(catalog::item)
        .toList();
  }

  private Sought sought(Ticket ticket) {
    Memo memo = ticket.memo();
    Identity identity = memo.identity();
    Predicate<Identity> isOther =
        memo.others().contains(Memo.CROWDED)
            ? found -> !found.dates().equals(identity.dates())
            : found -> memo.others().contains(found.fingerprint());
    return new Sought(
        identity,
        ticket.issue().isOpen(),
        evidence.wouldHaveFound(memo),
        memo.isFromFirstReader(),
        isOther);
  }

  Task task(Identity identity) {
    Item item = catalog.item(identity);
    Node node = nodes.get(item);
    List<Node> parts =
        Node.flatten(node == null ? List.of() : node.children()).stream()
            .filter(part -> part.box() != null || isTask(part.item()))
            .toList();
    return new Task(
        item,
        identity,
        others(identity),
        isWanted.test(item),
        evidence.isFaulty(item),
        isFinishable(item),
        parts);
  }

  /** A plain event is nothing to do. */
  private static boolean isTask(@Nullable Item item) {
    return item != null && (item.notation() != Notation.PLAIN || item.deadline().isPresent());
  }

  private boolean isFinishable(Item item) {
    if (item.notation() != Notation.PLAIN || item.isDone()) {
      return true;
    }
    LocalDate day = item.timestamps().get(0).date();
    try {
      Document document = evidence.documents().find(item.file()).orElseThrow();
      return !document.syntaxOf(item).finish(day, day.atStartOfDay()).isEmpty();
    } catch (CannotEditException refused) {
      return false;
    }
  }

  private List<String> lookAlikes(String title) {
    return catalog
        .resembling(title)
        .filter(matching.newcomers()::contains)
        .limit(MOST_OTHERS + 2)
        .map(Identity::fingerprint)
        .toList();
  }

  /** If this task is deleted, none of these may be taken for it. */
  private List<String> others(Identity identity) {
    List<String> others =
        lookAlikes.computeIfAbsent(identity.title(), this::lookAlikes).stream()
            .filter(other -> !other.equals(identity.fingerprint()))
            .toList();
    return others.size() > MOST_OTHERS ? List.of(Memo.CROWDED) : others;
  }
}
