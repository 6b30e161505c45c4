package io.github.mdagenda.export;

import io.github.mdagenda.export.tree.Element;
import java.util.List;
import java.util.stream.Stream;

/** What a document says of itself in keywords or front matter. A missing part is empty. */
record DocumentMetadata(String title, String subtitle, String author, String date) {
  /** The root's properties that hold the parts. */
  static final List<String> NAMES = List.of("title", "subtitle", "author", "date");

  static DocumentMetadata of(Element root) {
    List<String> parts = NAMES.stream().map(name -> Element.words(root.elements(name))).toList();
    return new DocumentMetadata(parts.get(0), parts.get(1), parts.get(2), parts.get(3));
  }

  /** What stands below the title. */
  String byline() {
    return String.join(
        " · ", Stream.of(subtitle, author, date).filter(part -> !part.isEmpty()).toList());
  }
}
