package io.github.mdagenda.export.tree;

import io.github.mdagenda.core.text.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the blocks in a stretch of Org that has no headline. */
final class OrgElements {
  /** The keywords that say something of the element right below them. */
  private static final Pattern AFFILIATED =
      Pattern.compile("CAPTION|NAME|RESULTS|HEADERS?|PLOT|TBLNAME|ATTR_.*");

  private static final Pattern ITEM =
      Pattern.compile("(\\S+)\\s*(?:\\[@(\\d{1,9})\\]\\s*)?(?:\\[([ X-])\\](?:\\s+|$))?");
  private static final Pattern TAG_END = Pattern.compile("[ \\t]::(?:[ \\t]|$)");

  private final OrgLineClassifier lines;
  private final int limit;
  private final int depth;
  private int line;

  /** Reads from the line {@code first} to before the line {@code limit}. */
  OrgElements(OrgLineClassifier lines, int first, int limit, int depth) {
    this.lines = lines;
    this.line = first;
    this.limit = limit;
    this.depth = depth;
  }

  List<Element> read() {
    List<Element> elements = new ArrayList<>();
    List<Element> affiliated = new ArrayList<>();
    while (line < limit) {
      if (lines.isBlank(line)) {
        elements.addAll(affiliated);
        affiliated.clear();
        line++;
        continue;
      }
      Element element = element();
      if (element.is(ElementType.KEYWORD) && AFFILIATED.matcher(element.string("key")).matches()) {
        affiliated.add(element);
      } else {
        for (Element keyword : affiliated) {
          String name = keyword.string("key").toLowerCase(Locale.ROOT);
          element =
              element.with(
                  name,
                  name.equals("caption")
                      ? OrgObjects.read(keyword.place(), keyword.value())
                      : keyword.value());
        }
        affiliated.clear();
        elements.add(element);
      }
    }
    elements.addAll(affiliated);
    return elements;
  }

  private Element element() {
    SourcePosition place = lines.place(line);
    ElementType type = type();
    return switch (type) {
      case PLAIN_LIST -> list();
      case TABLE -> table();
      case SPECIAL_BLOCK, LATEX_ENVIRONMENT, DRAWER -> block();
      case FOOTNOTE_DEFINITION -> footnote();
      case KEYWORD -> keyword(place, lines.text(line++));
      case COMMENT, FIXED_WIDTH -> prefixed(type);
      case CLOCK, DIARY_SEXP, HORIZONTAL_RULE -> Element.of(type, place, lines.text(line++));
      default -> paragraph(place);
    };
  }

  private ElementType type() {
    return depth < Element.MAX_DEPTH ? lines.type(line, limit) : ElementType.PARAGRAPH;
  }

  /** Whether the next line goes on with an element of this type. */
  private boolean continues(ElementType type) {
    return line < limit && !lines.isBlank(line) && type() == type;
  }

  private Element paragraph(SourcePosition start) {
    do {
      line = (lines.text(line).equals("\\[") ? lines.end(line, limit) : line) + 1;
    } while (continues(ElementType.PARAGRAPH));
    String text = lines.source().text(new Range(start.offset(), lines.source().lineStart(line)));
    return Element.of(ElementType.PARAGRAPH, start).containing(OrgObjects.read(start, text));
  }

  private static Element keyword(SourcePosition place, String text) {
    Matcher parts = OrgLineClassifier.KEYWORD.matcher(text);
    String key =
        parts.matches()
            ? parts.group(1).toUpperCase(Locale.ROOT)
            : text.substring(0, text.indexOf(':'));
    String value = (parts.matches() ? parts.group(2) : text.substring(key.length() + 1)).strip();
    return Element.of(key.equals("CALL") ? ElementType.BABEL_CALL : ElementType.KEYWORD, place)
        .with("key", key)
        .with("value", value);
  }

  private Element prefixed(ElementType type) {
    SourcePosition place = lines.place(line);
    StringJoiner value = new StringJoiner("\n");
    while (continues(type)) {
      String text = lines.text(line++);
      value.add(text.substring(Math.min(2, text.length())));
    }
    return Element.of(type, place, value.toString());
  }

  private Element block() {
    int first = line;
    int last = lines.end(line, limit);
    line = last + 1;
    return OrgBlocks.read(
        lines, first, last, () -> new OrgElements(lines, first + 1, last, depth + 1).read());
  }

  private Element table() {
    SourcePosition start = lines.place(line);
    List<Element> rows = new ArrayList<>();
    for (; continues(ElementType.TABLE); line++) {
      String text = lines.text(line);
      SourcePosition place = lines.place(line);
      boolean rule = text.startsWith("|-");
      List<Element> cells = new ArrayList<>();
      for (int at = 1; !rule && at < text.length(); ) {
        int bar = text.indexOf('|', at);
        int end = bar < 0 ? text.length() : bar;
        cells.add(
            Element.of(ElementType.TABLE_CELL, place)
                .containing(OrgObjects.read(place.plus(at), text.substring(at, end).strip())));
        at = end + 1;
      }
      rows.add(
          Element.of(ElementType.TABLE_ROW, place)
              .with("type", rule ? "rule" : "standard")
              .containing(cells));
    }
    List<String> formulas = new ArrayList<>();
    while (line < limit && lines.text(line).toUpperCase(Locale.ROOT).startsWith("#+TBLFM:")) {
      formulas.add(keyword(start, lines.text(line++)).value());
    }
    return Element.of(ElementType.TABLE, start).with("tblfm", formulas).containing(rows);
  }

  private Element footnote() {
    SourcePosition place = lines.place(line);
    Matcher label = start(OrgLineClassifier.FOOTNOTE);
    return Element.of(ElementType.FOOTNOTE_DEFINITION, place)
        .with("label", label.group(1))
        .containing(
            contents(
                place.plus(label.end()),
                next -> lines.type(next, limit) != ElementType.FOOTNOTE_DEFINITION));
  }

  private Element list() {
    int indentation = lines.indentation(line);
    List<Element> items = new ArrayList<>();
    while (continues(ElementType.PLAIN_LIST) && lines.indentation(line) == indentation) {
      items.add(item(indentation));
    }
    Element first = items.get(0);
    String type =
        Character.isDigit(first.string("bullet").charAt(0))
            ? "ordered"
            : first.elements("tag").isEmpty() ? "unordered" : "descriptive";
    return Element.of(ElementType.PLAIN_LIST, first.place()).with("type", type).containing(items);
  }

  private Element item(int indentation) {
    SourcePosition place = lines.place(line);
    String text = lines.text(line);
    Matcher head = start(ITEM);
    Matcher tag = TAG_END.matcher(text).region(head.end(), text.length());
    boolean tagged = !Character.isDigit(text.charAt(0)) && tag.find();
    String box =
        head.group(3) == null
            ? null
            : Map.of(" ", "off", "X", "on", "-", "trans").get(head.group(3));
    return Element.of(ElementType.ITEM, place)
        .with("bullet", head.group(1) + " ")
        .with("counter", head.group(2) == null ? null : Integer.valueOf(head.group(2)))
        .with("checkbox", box)
        .with(
            "tag",
            tagged
                ? OrgObjects.read(
                    place.plus(head.end()), text.substring(head.end(), tag.start()).strip())
                : null)
        .containing(
            contents(
                place.plus(tagged ? tag.end() : head.end()),
                next -> lines.indentation(next) > indentation));
  }

  /** Reads from {@code start} while lines belong, or up to two blank lines. */
  private List<Element> contents(SourcePosition start, IntPredicate belongs) {
    int first = line;
    line++;
    while (line < limit
        && (lines.isBlank(line)
            ? line + 1 < limit && !lines.isBlank(line + 1)
            : belongs.test(line))) {
      line = lines.end(line, limit) + 1;
    }
    List<Element> contents = new ArrayList<>();
    OrgElements inside = new OrgElements(lines, first, line, depth + 1);
    if (lines.source().text(new Range(start.offset(), lines.source().lineEnd(first))).isBlank()) {
      inside.line++;
    } else {
      contents.add(inside.paragraph(start));
    }
    contents.addAll(inside.read());
    return contents;
  }

  /** Matches the start of the line, whose type says that it fits. */
  private Matcher start(Pattern pattern) {
    Matcher matcher = pattern.matcher(lines.text(line));
    if (!matcher.lookingAt()) {
      throw new IllegalStateException("line " + line + " does not start with " + pattern);
    }
    return matcher;
  }
}
