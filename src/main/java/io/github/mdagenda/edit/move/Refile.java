package io.github.mdagenda.edit.move;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.UnencodableException;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import io.github.mdagenda.format.org.OrgDocument;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The result of moving a heading, list item or task line, with all beneath it, under a heading.
 * Start with {@link #of}. {@link Insertion} places the lines, and {@link MovedDefinitions} brings
 * along the links, footnotes and settings that they need.
 *
 * @param from the file that it leaves, afterwards; within one file, the same as {@code to}
 * @param to the file that it joins, afterwards
 * @param line where it now starts in {@code to}
 * @param moved what moved as its old file read it, but with its paths as they are now
 */
public record Refile(Document from, Document to, int line, Node moved) {
  /**
   * A node and its document.
   *
   * @param node none for the file as a whole
   */
  public record Spot(Document document, @Nullable Node node) {}

  /** Moves {@code node} of {@code document} to {@code target}, and keeps its references whole. */
  public static Refile of(
      Document document,
      Node node,
      Spot target,
      Relocation relocation,
      Function<SourceFile, Document> reader)
      throws UnencodableException {
    boolean within = document.path().equals(target.document().path());
    check(document, node, target, within);
    if (within) {
      return move(document, node, linesOf(document, node, target), target, reader);
    }
    MovedDefinitions definitions =
        new MovedDefinitions(document, node.range(), target.document(), relocation, reader);
    Document fitted = trial(document, definitions.edits(), reader);
    String lines = linesOf(fitted, sameIn(fitted, node), target);
    Refile move = move(document, node, lines, target, reader);
    return new Refile(
        withDefinitions(move.from, definitions.kept(), relocation, reader),
        withDefinitions(move.to, definitions.copied(), relocation, reader),
        move.line,
        sameIn(trial(document, definitions.newPaths(), reader), node));
  }

  /** {@code document} after {@code edits}, to be read and never stored. */
  private static Document trial(
      Document document, List<Edit> edits, Function<SourceFile, Document> reader) {
    return reader.apply(
        SourceFile.of(document.path(), Edit.apply(document.source().text(), edits)));
  }

  private static Node sameIn(Document trial, Node node) {
    return startingOn(trial, node.line()).orElseThrow(() -> misreadError(trial));
  }

  private static String linesOf(Document document, Node node, Spot target) {
    Node parent = target.node();
    return node.kind() == Node.Kind.HEADING
        ? atLevel(document, node, parent == null ? 1 : parent.level() + 1)
        : unindented(document, node);
  }

  /** {@code document} with {@code definitions} at its end. */
  private static Document withDefinitions(
      Document document,
      String definitions,
      Relocation relocation,
      Function<SourceFile, Document> reader)
      throws UnencodableException {
    if (definitions.isEmpty()) {
      return document;
    }
    Document grown =
        edited(document, Insertion.last(document, null, definitions, false).edit(), reader);
    if (References.in(grown, relocation).definitions().size()
        <= References.in(document, relocation).definitions().size()) {
      throw misreadError(document);
    }
    return grown;
  }

  private static Refile move(
      Document document,
      Node node,
      String lines,
      Spot target,
      Function<SourceFile, Document> reader)
      throws UnencodableException {
    Node parent = target.node();
    boolean within = document.path().equals(target.document().path());
    Range removed = removal(document, node);
    Document from = edited(document, Edit.delete(removed), reader);
    Document into = within ? from : target.document();
    if (within && parent != null) {
      int start = parent.range().start();
      int moved = start < removed.start() ? start : start - (removed.end() - removed.start());
      parent =
          startingOn(from, from.source().lineOf(moved)).orElseThrow(() -> misreadError(document));
    }
    boolean listItem = node.kind() == Node.Kind.LIST_ITEM;
    Insertion insertion =
        parent == null || node.kind() == Node.Kind.HEADING
            ? Insertion.last(into, parent, lines, listItem)
            : Insertion.beforeSubheadings(into, parent, lines, listItem);
    Document to = edited(into, insertion.edit(), reader);
    if (startingOn(to, insertion.line()).isEmpty()
        || headings(to) != headings(into) + headings(List.of(node))) {
      throw misreadError(into);
    }
    return new Refile(within ? to : from, to, insertion.line(), node);
  }

  /** Warns of each task of {@code moved} that reads differently now, as with an unknown keyword. */
  public List<Diagnostic> changesOfMeaning() {
    List<Node> before = Node.flatten(List.of(moved));
    List<Node> after = Node.flatten(startingOn(to, line).stream().toList());
    List<Diagnostic> warnings = new ArrayList<>();
    for (int i = 0; i < Math.min(before.size(), after.size()); i++) {
      Task was = before.get(i).task();
      Node now = after.get(i);
      Task is = now.task();
      if (was != null
          && (!was.title().equals(now.title())
              || (is != null
                  && (!is.state().equals(was.state()) || is.status() != was.status())))) {
        String message =
            "this task was %s and reads differently here; declare the same states in both files"
                .formatted(was.state());
        warnings.add(to.source().diagnostic(Severity.WARNING, now.range().start(), message));
      }
    }
    return warnings;
  }

  /** The outermost node that starts on {@code line}. */
  static Optional<Node> startingOn(Document document, int line) {
    return Node.flatten(document.nodes()).stream().filter(node -> node.line() == line).findFirst();
  }

  static Document edited(Document document, Edit edit, Function<SourceFile, Document> reader)
      throws UnencodableException {
    return reader.apply(SourceFile.decode(document.path(), document.source().apply(List.of(edit))));
  }

  private static void check(Document document, Node node, Spot target, boolean within) {
    Node parent = target.node();
    if (document instanceof OrgDocument != target.document() instanceof OrgDocument) {
      throw new UsageException(
          document.path()
              + " and "
              + target.document().path()
              + " differ in format; refile moves Org to Org and Markdown to Markdown");
    }
    if (parent != null && parent.kind() != Node.Kind.HEADING) {
      throw new UsageException(target.document().path() + ":" + parent.line() + " is no heading");
    }
    if (within && parent != null && node.range().contains(parent.range())) {
      throw new UsageException(
          "\"" + node.title() + "\" cannot move under itself or under what lies beneath it");
    }
  }

  private static String atLevel(Document document, Node heading, int level) {
    Range range = heading.range();
    String upToItsEnd = document.source().text().substring(0, range.end());
    return Edit.apply(
            upToItsEnd,
            HeadingLevels.shift(document, Node.flatten(List.of(heading)), level - heading.level()))
        .substring(range.start());
  }

  /** The node's lines without the indentation and quote marks of what it is in. */
  private static String unindented(Document document, Node node) {
    String first = document.source().line(node.line());
    String margin =
        first.substring(0, first.length() - first.replaceFirst("^[ \\t>]+", "").length());
    String lines =
        document
            .source()
            .text(node.range())
            .lines()
            .map(
                line ->
                    line.startsWith(margin)
                        ? line.substring(margin.length())
                        : margin.startsWith(line) ? "" : line)
            .collect(Collectors.joining("\n"));
    // In the first column, Org's star is no bullet.
    return document instanceof OrgDocument && lines.startsWith("*")
        ? "-" + lines.substring(1)
        : lines;
  }

  /** The range to delete: the node, and in Markdown a blank line that would then be doubled. */
  private static Range removal(Document document, Node node) {
    SourceFile source = document.source();
    Range range = node.range();
    boolean blankAbove = node.line() > 1 && source.line(node.line() - 1).isBlank();
    boolean blankBelow =
        range.end() == source.text().length() || source.line(source.lineOf(range.end())).isBlank();
    return document instanceof MarkdownDocument && blankAbove && blankBelow
        ? new Range(source.lineStart(node.line() - 1), range.end())
        : range;
  }

  private static long headings(Document document) {
    return headings(document.nodes());
  }

  private static long headings(List<Node> nodes) {
    return Node.flatten(nodes).stream().filter(node -> node.kind() == Node.Kind.HEADING).count();
  }

  private static UsageException misreadError(Document document) {
    return new UsageException(
        "nothing was moved, because "
            + document.path()
            + " would read differently around it; look for a code block or comment that is not closed");
  }
}
