package io.github.mdagenda.export.tree;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.org.Headline;
import io.github.mdagenda.format.org.OrgDocument;
import io.github.mdagenda.format.org.OrgEntry;
import io.github.mdagenda.format.org.PlanningLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads an Org file, whose lines end with LF, as a run of headlines and blocks. */
public final class OrgTree {
  private final OrgDocument document;
  private final SourceFile source;
  private final OrgLineClassifier lines;

  private OrgTree(OrgDocument document, List<Range> directives) {
    this.document = document;
    this.source = document.source();
    this.lines = new OrgLineClassifier(document, directives);
  }

  /**
   * What is written from the line {@code first} to before the line {@code limit}.
   *
   * @param directives the lines such as {@code @index: true}, which become keywords
   */
  public static List<Element> read(
      OrgDocument document, List<Range> directives, int first, int limit) {
    return new OrgTree(document, directives).read(first, limit);
  }

  /** The markup in {@code text}, such as the value of {@code #+TITLE}. */
  public static List<Element> objects(SourcePosition place, String text) {
    return OrgObjects.read(place, text);
  }

  private List<Element> read(int first, int limit) {
    List<Element> flat = new ArrayList<>();
    int line = first;
    for (OrgEntry entry : document.entries()) {
      int start = entry.headline().line();
      if (start >= first && start < limit) {
        flat.addAll(new OrgElements(lines, line, start, 0).read());
        flat.addAll(head(entry));
        line = Math.max(start, Math.max(entry.planning().line(), entry.drawer().lastLine())) + 1;
      }
    }
    flat.addAll(new OrgElements(lines, line, limit, 0).read());
    return flat;
  }

  /** The headline, its planning line and its property drawer. */
  private List<Element> head(OrgEntry entry) {
    Element headline = headline(entry.headline());
    List<Element> below = new ArrayList<>();
    if (entry.planning().line() > 0) {
      Element planning = Element.of(ElementType.PLANNING, lines.place(entry.planning().line()));
      for (PlanningLine.Part part : entry.planning().parts()) {
        Range range = part.timestamp().wholeRange();
        Element timestamp =
            TaskProperties.timestamp(
                new SourcePosition(document, range.start()), source.text(range), part.timestamp());
        String name = part.keyword().name().toLowerCase(Locale.ROOT);
        planning = planning.with(name, timestamp);
        headline = headline.with(name, timestamp);
      }
      below.add(planning);
    }
    if (entry.drawer().firstLine() > 0) {

      below.add(OrgBlocks.properties(lines, entry.drawer().firstLine(), entry.drawer().lastLine()));
      for (String key : List.of("ID", "CUSTOM_ID")) {
        String value = entry.drawer().values().get(key);
        headline = value == null ? headline : headline.with(key, value);
      }
    }
    below.add(0, headline);
    return below;
  }

  private Element headline(Headline read) {
    String raw =
        read.isCommented()
            ? read.title().substring("COMMENT".length()).stripLeading()
            : read.title();
    List<Element> title =
        OrgObjects.read(new SourcePosition(document, read.titleRange().end() - raw.length()), raw);
    Element headline =
        TaskProperties.headline(lines.place(read.line()), read.level(), raw, title)
            .with("archivedp", read.tags().contains("ARCHIVE"))
            .with("commentedp", read.isCommented())
            .with("footnote-section-p", raw.equals("Footnotes"));
    return TaskProperties.task(
        headline,
        read.keyword(),
        document.keywords().isDone(read.keyword()),
        read.priority(),
        read.tags());
  }
}
