package io.github.mdagenda.edit.move;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import io.github.mdagenda.format.org.OrgDocument;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/**
 * The definitions in a file, their uses, and its relative paths.
 *
 * @param relocated the edits that keep its relative paths right in another folder
 */
record References(List<Definition> definitions, List<NameUse> uses, List<Edit> relocated) {
  /** What a definition is of, in the order in which they are written at the end of a file. */
  enum Kind {
    /** A {@code use} expression, or an Org line such as {@code #+TODO}. */
    SETTING,
    LINK,
    FOOTNOTE
  }

  /** Identifies a definition. The label is normalised, so that equal names compare equal. */
  record Name(Kind kind, String label) {}

  record Definition(Name name, Range range) {}

  record NameUse(Name name, int offset) {}

  static References in(Document document, Relocation relocation) {
    return document instanceof OrgDocument org
        ? OrgReferences.in(org, relocation)
        : MarkdownReferences.in((MarkdownDocument) document, relocation);
  }

  /** The names that are used at {@code places}, and those that their definitions use in turn. */
  Set<Name> neededAt(IntPredicate places) {
    NavigableMap<Integer, List<Name>> used = new TreeMap<>();
    Deque<Name> waiting = new ArrayDeque<>();
    for (NameUse use : uses) {
      used.computeIfAbsent(use.offset(), offset -> new ArrayList<>()).add(use.name());
      if (places.test(use.offset())) {
        waiting.add(use.name());
      }
    }
    Map<Name, List<Definition>> byName = byName();
    Set<Name> needed = new HashSet<>();
    while (!waiting.isEmpty()) {
      Name name = waiting.remove();
      if (needed.add(name)) {
        for (Definition definition : byName.getOrDefault(name, List.of())) {
          used.subMap(definition.range().start(), definition.range().end())
              .values()
              .forEach(waiting::addAll);
        }
      }
    }
    return needed;
  }

  Map<Name, List<Definition>> byName() {
    return definitions.stream()
        .collect(Collectors.groupingBy(Definition::name, LinkedHashMap::new, Collectors.toList()));
  }
}
