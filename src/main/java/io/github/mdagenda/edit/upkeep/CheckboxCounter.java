package io.github.mdagenda.edit.upkeep;

import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.task.Checklist;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.Include;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.block.Bullet;
import io.github.mdagenda.format.markdown.expression.Expression;
import io.github.mdagenda.format.markdown.expression.Library;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Counts the checkboxes beneath the headings and list items of one Markdown file. */
final class CheckboxCounter {
  private final MarkdownDocument document;
  private final Documents documents;

  /** The bare {@code {todo}$} markers, by the offset of the block that each applies to. */
  private final NavigableMap<Integer, Expression> listEnds = new TreeMap<>();

  private final NavigableMap<Integer, Include> includes = new TreeMap<>();
  private final IdentityHashMap<Node, Checklist> counted = new IdentityHashMap<>();
  private final Map<String, List<Checkbox>> boxesByFile = new HashMap<>();
  private @Nullable Checklist wholeFile;

  CheckboxCounter(MarkdownDocument document, Documents documents) {
    this.document = document;
    this.documents = documents;
    for (Expression expression : document.expressions()) {
      if (expression.is(Library.TODO) && expression.arguments().isEmpty()) {
        Block target = expression.target();
        listEnds.put(target == null ? 0 : target.range().start(), expression);
      }
    }
    document.includes().forEach(include -> includes.put(include.range().start(), include));
  }

  /** The checklist of the innermost heading or list item that holds {@code offset}. */
  Checklist beneath(int offset) {
    Node owner = ownerOf(offset);
    if (owner != null) {
      return counted.computeIfAbsent(
          owner,
          node -> count(node.children(), node.range(), node.line(), node.title(), node.line()));
    }
    if (wholeFile == null) {
      Range all = new Range(0, document.source().text().length());
      wholeFile =
          count(document.nodes(), all, document.source().lineOf(offset), document.path(), 0);
    }
    return wholeFile;
  }

  /** Counts {@code nodes}, which lie in {@code range}, below the line {@code above}. */
  private Checklist count(List<Node> nodes, Range range, int line, String title, int above) {
    List<Checkbox> boxes = boxes(nodes);
    NavigableMap<Integer, Range> chosen = chosenLists(range, above);
    boxes.removeIf(box -> !counts(box.offset(), chosen));
    Deque<Include> included =
        new ArrayDeque<>(includes.subMap(range.start(), range.end()).values());
    included.removeIf(include -> !counts(include.range().start(), chosen));
    boxes.addAll(includedBoxes(included));
    int done = (int) boxes.stream().filter(Checkbox::isTicked).count();
    return new Checklist(document.path(), line, title, done, boxes.size());
  }

  private static boolean counts(int offset, NavigableMap<Integer, Range> chosen) {
    Map.Entry<Integer, Range> list = chosen.floorEntry(offset);
    return chosen.isEmpty() || (list != null && list.getValue().contains(offset));
  }

  private @Nullable Node ownerOf(int offset) {
    Node owner = null;
    for (Node node = holding(document.nodes(), offset);
        node != null;
        node = holding(node.children(), offset)) {
      owner = node.kind() == Node.Kind.LINE ? owner : node;
    }
    return owner;
  }

  private static @Nullable Node holding(List<Node> siblings, int offset) {
    int low = 0;
    int high = siblings.size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      Range range = siblings.get(middle).range();
      if (range.contains(offset)) {
        return siblings.get(middle);
      }
      if (offset < range.start()) {
        high = middle - 1;
      } else {
        low = middle + 1;
      }
    }
    return null;
  }

  /** The outermost lists within {@code range} that end with a bare {@code {todo}$}, by offset. */
  private NavigableMap<Integer, Range> chosenLists(Range range, int above) {
    NavigableMap<Integer, Range> lists = new TreeMap<>();
    for (Expression end : listEnds.subMap(range.start(), range.end()).values()) {
      Range list = listEndedBy(end, above);
      if (list != null && (lists.isEmpty() || !counts(list.start(), lists))) {
        lists.subMap(list.start(), list.end()).clear();
        lists.put(list.start(), list);
      }
    }
    return lists;
  }

  /** The last line of a nested list can end the outer lists too; then it is theirs. */
  private @Nullable Range listEndedBy(Expression end, int above) {
    Block target = end.target();
    Range list = null;
    for (Bullet bullet = target == null ? null : target.bullet();
        bullet != null && document.source().lineOf(bullet.list().start()) > above;
        bullet = bullet.parent()) {
      if (list == null || bullet.list().end() <= end.block().range().end()) {
        list = bullet.list();
      }
    }
    return list;
  }

  /** The boxes of the files that are included, each once however often. */
  private List<Checkbox> includedBoxes(Deque<Include> waiting) {
    List<Checkbox> boxes = new ArrayList<>();
    Set<String> seen = new HashSet<>(Set.of(document.path()));
    while (!waiting.isEmpty()) {
      String path = waiting.remove().path();
      if (seen.add(path)) {
        documents
            .find(path)
            .ifPresent(
                included -> {
                  boxes.addAll(
                      boxesByFile.computeIfAbsent(path, unused -> boxes(included.nodes())));
                  waiting.addAll(included.includes());
                });
      }
    }
    return boxes;
  }

  /** A cancelled task is neither done nor left to do. */
  private static List<Checkbox> boxes(List<Node> nodes) {
    List<Checkbox> boxes = new ArrayList<>();
    for (Node node : Node.flatten(nodes)) {
      Checkbox box = node.box();
      if (box != null && box.mark() != Checkbox.Mark.CANCELLED) {
        boxes.add(box);
      }
    }
    return boxes;
  }
}
