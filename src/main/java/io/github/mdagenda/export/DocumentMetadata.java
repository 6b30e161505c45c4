package io.github.mdagenda.export;

import io.github.mdagenda.export.tree.Element;
import java.util.List;
import java.util.stream.Stream;

/** What a document says of itself in keywords or front matter. A missing part is empty. */
record DocumentMetadata(String title, String subtitle, String author, String date) {
  /** The root's properties that hold the parts. */
  static final List<String> NAMES = List.of("title", "subtitle", "author", "date");

  static DocumentMetadata of(Element root) {
    return new DocumentMetadata(
        root.wordsOf("title"),
        root.wordsOf("subtitle"),
        root.wordsOf("author"),
        root.wordsOf("date"));
  }

  /** The subtitle, author and date, for the line below the title. */
  String byline() {
    return String.join(
        " · ", Stream.of(subtitle, author, date).filter(part -> !part.isEmpty()).toList());
  }
}
