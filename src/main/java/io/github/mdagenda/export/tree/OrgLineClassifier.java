package io.github.mdagenda.export.tree;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.org.OrgDocument;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Tells which kind of element each line of an Org file would begin. */
final class OrgLineClassifier {
  static final Pattern KEYWORD =
      Pattern.compile("#\\+([^\\s:\\[]++)(?:\\[[^\\]]*+\\])?:(.*)", Pattern.DOTALL);
  static final Pattern FOOTNOTE = Pattern.compile("\\[fn:([\\w-]+)\\]\\s*");

  private static final Pattern BULLET = Pattern.compile("(?:[-+*]|\\d+[.)])(?:\\s|$)");
  private static final Pattern DRAWER =
      Pattern.compile(":[\\w-]+:", Pattern.UNICODE_CHARACTER_CLASS);
  private static final Pattern RULE = Pattern.compile("-{5,}");
  private static final int TAB_WIDTH = 8;

  private final OrgDocument document;
  private final SourceFile source;
  private final BitSet directives = new BitSet();
  private final TreeSet<Integer> drawerEnds = new TreeSet<>();
  private final TreeSet<Integer> formulaEnds = new TreeSet<>();

  OrgLineClassifier(OrgDocument document, List<Range> directiveLines) {
    this.document = document;
    this.source = document.source();
    directiveLines.forEach(range -> directives.set(source.lineOf(range.start())));
    for (int line = 1; line <= source.lineCount(); line++) {
      String text = text(line);
      if (text.equalsIgnoreCase(":END:")) {
        drawerEnds.add(line);
      } else if (text.endsWith("\\]")) {
        formulaEnds.add(line);
      }
    }
  }

  SourceFile source() {
    return source;
  }

  /** The line without the blanks around it. */
  String text(int line) {
    return source.line(line).strip();
  }

  boolean isBlank(int line) {
    return source.line(line).isBlank();
  }

  /** Where the text of {@code line} starts. */
  SourcePosition place(int line) {
    return new SourcePosition(
        document, source.lineEnd(line) - source.line(line).stripLeading().length());
  }

  int indentation(int line) {
    int column = 0;
    int end = place(line).offset();
    for (int at = source.lineStart(line); at < end; at++) {
      column += source.text().charAt(at) == '\t' ? TAB_WIDTH - column % TAB_WIDTH : 1;
    }
    return column;
  }

  /** The last line of a block, drawer or formula that opens on {@code line}, or else that line. */
  int end(int line, int limit) {
    Integer end = document.blocks().endOf(line);
    String text = text(line);
    if (text.equals("\\[")) {
      end = formulaEnds.higher(line);
    } else if (DRAWER.matcher(text).matches() && !drawerEnds.contains(line)) {
      end = drawerEnds.higher(line);
    }
    return end != null && end > line && end < limit ? end : line;
  }

  /** What {@code line} begins. All blocks count as special, and what is not closed is text. */
  ElementType type(int line, int limit) {
    String text = text(line);
    if (directives.get(line)) {
      return ElementType.KEYWORD;
    }
    if (end(line, limit) > line && !text.equals("\\[")) {
      return text.startsWith(":")
          ? ElementType.DRAWER
          : text.startsWith("#") ? ElementType.SPECIAL_BLOCK : ElementType.LATEX_ENVIRONMENT;
    }
    if (BULLET.matcher(text).lookingAt() && !source.line(line).startsWith("*")) {
      return ElementType.PLAIN_LIST;
    }
    return source.line(line).startsWith("[fn:") && FOOTNOTE.matcher(text).lookingAt()
        ? ElementType.FOOTNOTE_DEFINITION
        : simpleType(text + " ");
  }

  private static ElementType simpleType(String text) {
    if (text.startsWith("|")) {
      return ElementType.TABLE;
    }
    if (text.startsWith(": ")) {
      return ElementType.FIXED_WIDTH;
    }
    if (text.startsWith("# ")) {
      return ElementType.COMMENT;
    }
    if (text.startsWith("CLOCK:")) {
      return ElementType.CLOCK;
    }
    if (text.startsWith("%%(")) {
      return ElementType.DIARY_SEXP;
    }
    if (KEYWORD.matcher(text).matches()) {
      return ElementType.KEYWORD;
    }
    return RULE.matcher(text.strip()).matches()
        ? ElementType.HORIZONTAL_RULE
        : ElementType.PARAGRAPH;
  }
}
