package io.github.mdagenda.rewrite;

import io.github.mdagenda.markdown.Block;
import io.github.mdagenda.markdown.Bullet;
import io.github.mdagenda.markdown.Expression;
import io.github.mdagenda.markdown.Library;
import io.github.mdagenda.markdown.MarkdownDocument;
import io.github.mdagenda.outline.Box;
import io.github.mdagenda.outline.Checklist;
import io.github.mdagenda.outline.Documents;
import io.github.mdagenda.outline.Include;
import io.github.mdagenda.outline.Node;
import io.github.mdagenda.text.Range;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Counts the checkboxes beneath the headings and list items of one Markdown file. */
final class Tally {
  private final MarkdownDocument document;
  private final Documents documents;
  private final List<Expression> listEnds;

  Tally(MarkdownDocument document, Documents documents) {
    this.document = document;
    this.documents = documents;
    this.listEnds =
        document.expressions().stream()
            .filter(e -> e.is(Library.TODO) && e.arguments().isEmpty())
            .toList();
  }

  /** The checklist of the innermost heading or list item that holds {@code offset}. */
  Checklist beneath(int offset) {
    Node owner = ownerOf(offset);
    Range range = owner == null ? new Range(0, document.source().text().length()) : owner.range();
    List<Box> boxes = boxes(owner == null ? document.nodes() : owner.children());
    List<Range> chosen = chosenLists(range);
    if (chosen.isEmpty()) {
      boxes.addAll(includedBoxes(range));
    } else {
      boxes.removeIf(box -> chosen.stream().noneMatch(list -> list.contains(box.offset())));
    }
    int done = (int) boxes.stream().filter(Box::isTicked).count();
    return owner == null
        ? new Checklist(
            document.path(), document.source().lineOf(offset), document.path(), done, boxes.size())
        : new Checklist(document.path(), owner.line(), owner.title(), done, boxes.size());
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

  /** The lists within {@code range} that end with a bare {@code {todo}$}. */
  private List<Range> chosenLists(Range range) {
    List<Range> lists = new ArrayList<>();
    for (Expression end : listEnds) {
      Block target = end.target();
      Range list = null;
      // The last line of a nested list can end the outer lists too; then it is theirs.
      for (Bullet bullet = target == null ? null : target.bullet();
          bullet != null;
          bullet = bullet.parent()) {
        boolean endsHere = bullet.list().end() <= end.block().range().end();
        boolean beneathOwner =
            range.contains(bullet.list())
                && document.source().lineOf(bullet.list().start())
                    != document.source().lineOf(range.start());
        list =
            (beneathOwner || isWholeFile(range)) && (endsHere || list == null)
                ? bullet.list()
                : list;
      }
      if (list != null) {
        lists.add(list);
      }
    }
    return lists;
  }

  private boolean isWholeFile(Range range) {
    return range.start() == 0 && ownerOf(0) == null;
  }

  /** The boxes of each file that is included within {@code range}, however often. */
  private List<Box> includedBoxes(Range range) {
    List<Box> boxes = new ArrayList<>();
    Set<String> seen = new HashSet<>(Set.of(document.path()));
    Deque<Include> waiting = new ArrayDeque<>();
    document.includes().stream()
        .filter(include -> range.contains(include.range()))
        .forEach(waiting::add);
    while (!waiting.isEmpty()) {
      String path = waiting.remove().path();
      if (seen.add(path)) {
        documents
            .find(path)
            .ifPresent(
                included -> {
                  boxes.addAll(boxes(included.nodes()));
                  waiting.addAll(included.includes());
                });
      }
    }
    return boxes;
  }

  /** A cancelled task is neither done nor left to do. */
  private static List<Box> boxes(List<Node> nodes) {
    List<Box> boxes = new ArrayList<>();
    for (Node node : Node.flatten(nodes)) {
      Box box = node.box();
      if (box != null && box.mark() != Box.Mark.CANCELLED) {
        boxes.add(box);
      }
    }
    return boxes;
  }
}
