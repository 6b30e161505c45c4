package io.github.mdagenda.format.markdown.plain;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.format.date.DateScanner;
import io.github.mdagenda.format.markdown.block.Block;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.commonmark.ext.gfm.tables.TableBody;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Finds the cells of a table with commonmark-java's extension, in a block that has one. */
final class TableReader {
  /** The extension refuses a table of a million cells, so rows are parsed this many at a time. */
  private static final int ROWS_AT_ONCE = 500;

  /** A wider table is data, and is read as text. */
  private static final int MOST_COLUMNS = 100;

  private final Block block;
  private final VisibleText text;
  private final Passage parent;
  private final CueWords vocabulary;
  private final BitSet dateColumns = new BitSet();

  TableReader(Block block, VisibleText text, Passage parent, CueWords vocabulary) {
    this.block = block;
    this.text = text;
    this.parent = parent;
    this.vocabulary = vocabulary;
  }

  /** The index of the line in {@code block} that is a table's header, or -1. */
  static int headerLine(Block block, VisibleText text) {
    for (int i = 1; i < block.lines().size() && block.kind() == Block.Kind.PARAGRAPH; i++) {
      Range line = block.lines().get(i);
      int bars = 0;
      int dashes = 0;
      int at = line.start();
      for (; at < line.end() && "|-: \t".indexOf(text.masked().at(at)) >= 0; at++) {
        bars += text.masked().at(at) == '|' ? 1 : 0;
        dashes += text.masked().at(at) == '-' ? 1 : 0;
      }
      if (at == line.end() && bars > 0 && bars <= MOST_COLUMNS && dashes > 0) {
        return i - 1;
      }
    }
    return -1;
  }

  /** Gives each cell with a date to {@code dated}. The table starts at the line {@code first}. */
  void read(int first, Consumer<Passage> dated) {
    List<Range> rows = new ArrayList<>(List.of(block.lines().get(first)));
    for (Range line : block.lines().subList(first + 2, block.lines().size())) {
      if (hasDate(line)) {
        rows.add(line);
      }
    }
    if (rows.size() == 1 && !hasDate(rows.get(0))) {
      return;
    }
    List<Passage> header = List.of();
    for (int from = 0; from < rows.size(); from += ROWS_AT_ONCE) {
      for (List<Passage> cells :
          parse(
              rows.subList(from, Math.min(rows.size(), from + ROWS_AT_ONCE)),
              block.lines().get(first + 1))) {
        TableRow row = new TableRow(header, cells, dateColumns);
        header = header.isEmpty() ? cells : header;
        for (int i = 0; i < cells.size(); i++) {
          cells.get(i).row = row;
          if (!cells.get(i).dates().isEmpty()) {
            dateColumns.set(i);
            dated.accept(cells.get(i));
          }
        }
      }
    }
  }

  private boolean hasDate(Range line) {
    int base = text.masked().base();
    return DateScanner.hasDate(text.masked().text(), line.start() - base, line.end() - base);
  }

  /**
   * Parses rows under a header made from the line of dashes, as the real one may differ in width.
   */
  private List<List<Passage>> parse(List<Range> rows, Range rule) {
    int columns =
        source(rule).replaceAll("[^-|]", "").replaceAll("-+", "-").replace("|", "").length();
    StringBuilder table =
        new StringBuilder("|x".repeat(columns) + "|\n" + "|-".repeat(columns) + "|\n");
    rows.forEach(row -> table.append(opening(row)).append(source(row)).append('\n'));
    List<List<Passage>> parsed = new ArrayList<>();
    org.commonmark.node.Node body =
        Tables.PARSER.parse(table.toString()).getFirstChild().getLastChild();
    for (var row = body instanceof TableBody ? body.getFirstChild() : null;
        row != null;
        row = row.getNext()) {
      List<Passage> cells = new ArrayList<>();
      Range line = rows.get(row.getSourceSpans().get(0).getLineIndex() - 2);
      for (var cell = row.getFirstChild(); cell != null; cell = cell.getNext()) {
        SourceSpan span = cell.getSourceSpans().isEmpty() ? null : cell.getSourceSpans().get(0);
        int start =
            span == null
                ? line.end()
                : line.end()
                    - source(line).length()
                    + span.getColumnIndex()
                    - opening(line).length();
        int end = span == null ? start : Math.min(line.end(), start + span.getLength());
        cells.add(
            new Passage(Passage.Kind.CELL, text.slice(start, end), parent, block, vocabulary));
      }
      parsed.add(cells);
    }
    return parsed;
  }

  /** A leading bar keeps a row that starts with "#" or "-" from being another block. */
  private String opening(Range row) {
    return source(row).startsWith("|") ? "" : "|";
  }

  private String source(Range line) {
    return text.masked().slice(line.start(), line.end()).stripLeading();
  }

  /** Loads the extension only for a table with a date. */
  private static final class Tables {
    static final Parser PARSER =
        Parser.builder()
            .extensions(List.of(TablesExtension.create()))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .inlineParserFactory(context -> (lines, node) -> {})
            .build();
  }
}
