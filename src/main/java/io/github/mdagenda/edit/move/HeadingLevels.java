package io.github.mdagenda.edit.move;

import static java.util.Objects.requireNonNull;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.org.OrgDocument;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes headings deeper or shallower. */
public final class HeadingLevels {
  public static final int DEEPEST_IN_MARKDOWN = 6;

  private static final Pattern HASHES = Pattern.compile("[ \\t]*(#{1,6})(?![^ \\t])");

  private HeadingLevels() {}

  /** The edits that add {@code change} to the level of each heading among {@code nodes}. */
  public static List<Edit> shift(Document document, List<Node> nodes, int change) {
    if (change == 0) {
      return List.of();
    }
    SourceFile source = document.source();
    Map<Integer, Block> headings =
        document instanceof MarkdownDocument markdown ? headingsByLine(markdown) : Map.of();
    List<Edit> edits = new ArrayList<>();
    for (Node node : nodes) {
      if (node.kind() != Node.Kind.HEADING) {
        continue;
      }
      int level = node.level() + change;
      int start = node.range().start();
      if (document instanceof OrgDocument) {
        edits.add(new Edit(new Range(start, start + node.level()), "*".repeat(level)));
      } else if (level > DEEPEST_IN_MARKDOWN) {
        throw new UsageException(
            "%s:%s: this heading would get level %s, and Markdown has only %s"
                .formatted(source.path(), node.line(), level, DEEPEST_IN_MARKDOWN));
      } else {
        edits.add(withHashes(source, requireNonNull(headings.get(node.line())), "#".repeat(level)));
      }
    }
    return edits;
  }

  public static Map<Integer, Block> headingsByLine(MarkdownDocument document) {
    Map<Integer, Block> headings = new HashMap<>();
    for (Block block : document.blocks()) {
      if (block.kind() == Block.Kind.HEADING) {
        headings.put(document.source().lineOf(block.range().start()), block);
      }
    }
    return headings;
  }

  /** The last line of a Markdown heading, which is its underline if it has one. */
  public static int lastLine(SourceFile source, Block heading) {
    return source.lineOf(heading.range().end())
        + (HASHES.matcher(source.text(heading.lines().get(0))).lookingAt() ? 0 : 1);
  }

  /** An underline can only say level 1 or 2, so it gives way to hashes. */
  private static Edit withHashes(SourceFile source, Block heading, String hashes) {
    int start = heading.range().start();
    Matcher old = HASHES.matcher(source.text(heading.lines().get(0)));
    if (old.lookingAt()) {
      return new Edit(new Range(start + old.start(1), start + old.end(1)), hashes);
    }
    String title =
        heading.lines().stream()
            .map(line -> source.text(line).strip())
            .collect(Collectors.joining(" "));
    return new Edit(
        new Range(start, source.lineEnd(lastLine(source, heading))), hashes + " " + title);
  }
}
