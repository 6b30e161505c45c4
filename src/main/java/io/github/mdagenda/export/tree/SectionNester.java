package io.github.mdagenda.export.tree;

import java.util.ArrayList;
import java.util.List;

/** Nests a run of headlines and blocks, once what it includes has been put in place. */
public final class SectionNester {
  private final List<Element> flat;
  private int next;

  private SectionNester(List<Element> flat) {
    this.flat = flat;
  }

  /** The contents of the root: a section with what comes first, then the top headlines. */
  public static List<Element> nest(List<Element> flat) {
    return new SectionNester(flat).below(0, 0);
  }

  private List<Element> below(int level, int depth) {
    List<Element> contents = new ArrayList<>();
    int first = next;
    while (next < flat.size() && !flat.get(next).is(ElementType.HEADLINE)) {
      next++;
    }
    if (next > first) {
      contents.add(
          Element.of(ElementType.SECTION, flat.get(first).place())
              .containing(flat.subList(first, next)));
    }
    while (depth < Element.MAX_DEPTH
        && next < flat.size()
        && flat.get(next).number("level") > level) {
      Element headline = flat.get(next++);
      contents.add(headline.containing(below(headline.number("level"), depth + 1)));
    }
    return contents;
  }
}
