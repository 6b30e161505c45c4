package io.github.mdagenda.format;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.org.BlockIndex;
import io.github.mdagenda.format.org.OrgDocument;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gathers what one document says below its tasks: prose, plain list items, tables and code. */
final class NoteFinder {
  private static final Pattern BULLET = Pattern.compile("^[\\s>]*+(?:(?:[-+*]|\\d++[.)])\\s++)?");

  /** A line that is not the rest of a list item's sentence: a fence, a drawer or a property. */
  private static final Pattern NO_SENTENCE =
      Pattern.compile(
          "$|```|~~~|#\\+|:\\w++:|[\\w-]++::(?!\\S)|State \"|(?:CLOCK|SCHEDULED|DEADLINE):");

  private static final Pattern ORG_CODE = Pattern.compile("(?i)\\s*+#\\+begin_(?:src|example)\\b");

  private final Document document;
  private final SourceFile source;
  private final Map<Integer, Node> nodesByLine = new HashMap<>();
  private final NavigableMap<Integer, String> codeByOffset = new TreeMap<>();

  NoteFinder(Document document) {
    this.document = document;
    this.source = document.source();
    Node.flatten(document.nodes()).forEach(node -> nodesByLine.put(node.line(), node));
    if (document instanceof MarkdownDocument markdown) {
      for (Block block : markdown.blocks()) {
        if (block.code() != null && block.comments().isEmpty()) {
          codeByOffset.put(block.start(), block.code().text());
        }
      }
    } else if (document instanceof OrgDocument org) {
      findCode(org.blocks());
    }
  }

  /** In the order of the file. What belongs to a sub-task or a sub-heading is left to that. */
  List<Note> of(Task task) {
    SortedMap<Integer, Note> byOffset = new TreeMap<>();
    List<Range> lines = document.notesOf(task);
    int first = 0;
    for (int i = 1; i <= lines.size(); i++) {
      if (i == lines.size() || !continues(lines.get(i - 1), lines.get(i))) {
        byOffset.put(lines.get(first).start(), paragraph(lines.subList(first, i)));
        first = i;
      }
    }
    Node node = nodesByLine.get(task.line());
    if (node != null) {
      addItemsAndCode(node, 0, byOffset);
    }
    return List.copyOf(byOffset.values());
  }

  private boolean continues(Range line, Range next) {
    return source.lineOf(next.start()) == source.lineOf(line.start()) + 1
        && isRow(line) == isRow(next);
  }

  private boolean isRow(Range line) {
    return source.text().startsWith("|", line.start());
  }

  /** A table counts as code, which keeps its columns. */
  private Note paragraph(List<Range> lines) {
    List<String> texts = lines.stream().map(source::text).toList();
    return isRow(lines.get(0))
        ? new Note(Note.Kind.CODE, 0, String.join("\n", texts))
        : new Note(
            Note.Kind.PARAGRAPH,
            0,
            String.join("\n", texts).replace("\\\n", " ").replace('\n', ' '));
  }

  private void addItemsAndCode(Node node, int depth, Map<Integer, Note> byOffset) {
    int at = node.range().start();
    for (Node child : node.children()) {
      addCode(at, child.range().start(), byOffset);
      at = child.range().end();
      if (child.kind() == Node.Kind.LIST_ITEM && child.box() == null && child.task() == null) {
        String sentence = sentence(child);
        if (!sentence.isEmpty()) {
          byOffset.put(child.range().start(), new Note(Note.Kind.ITEM, depth, sentence));
        }
        addItemsAndCode(child, depth + 1, byOffset);
      }
    }
    addCode(at, node.range().end(), byOffset);
  }

  private void addCode(int start, int end, Map<Integer, Note> byOffset) {
    codeByOffset
        .subMap(start, Math.max(start, end))
        .forEach((offset, code) -> byOffset.put(offset, new Note(Note.Kind.CODE, 0, code)));
  }

  private String sentence(Node item) {
    int end =
        item.children().isEmpty() ? item.range().end() : item.children().get(0).range().start();
    return IntStream.iterate(item.line(), line -> source.lineStart(line) < end, line -> line + 1)
        .mapToObj(line -> BULLET.matcher(source.line(line)).replaceFirst(""))
        .takeWhile(text -> !NO_SENTENCE.matcher(text).lookingAt())
        .collect(Collectors.joining(" "));
  }

  private void findCode(BlockIndex blocks) {
    for (int line = 1; line <= source.lineCount(); line++) {
      int end = blocks.endOf(line);
      if (end > line + 1 && ORG_CODE.matcher(source.line(line)).lookingAt()) {
        Range code = new Range(source.lineStart(line + 1), source.lineEnd(end - 1));
        codeByOffset.put(source.lineStart(line), source.text(code).stripIndent());
      }
    }
  }
}
