package io.github.mdagenda.outline;

import io.github.mdagenda.text.Diagnostic;
import io.github.mdagenda.text.SourceFile;
import java.util.List;

/** A file as a reader understood it. Each format adds the syntax that rewriting it needs. */
public interface Document {
  SourceFile source();

  /** The top-level headings, list items and task lines. */
  List<Node> nodes();

  /** Every task, in the order of the file. */
  List<Item> items();

  /** How to edit {@code item}, which must be one of {@link #items}. */
  TaskSyntax syntaxOf(Item item);

  List<Include> includes();

  List<Diagnostic> diagnostics();

  /**
   * What became of each date-like text, in the order of the file; none unless plain dates are read.
   */
  default List<DateVerdict> dateVerdicts() {
    return List.of();
  }

  /** Whether the file is past a limit, so that it has an error and none of its items. */
  default boolean isRefused() {
    return false;
  }

  default String path() {
    return source().path();
  }
}
