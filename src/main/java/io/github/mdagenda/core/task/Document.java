package io.github.mdagenda.core.task;

import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import java.util.List;

/**
 * A file as a reader understood it. Get one from {@code DocumentReaders}, list its {@link #tasks},
 * and edit one through {@link #syntaxOf}. Each format adds the syntax that rewriting it needs.
 */
public interface Document {
  SourceFile source();

  /** The top-level headings, list items and task lines. */
  List<Node> nodes();

  /** Every task, in the order of the file. */
  List<Task> tasks();

  /** How to edit {@code task}, which must be one of {@link #tasks}. */
  TaskSyntax syntaxOf(Task task);

  /**
   * The prose notes of {@code task}, which must be one of {@link #tasks}: the lines below its title
   * in its list item or under its heading, in order and without indentation or quote marks. Lists,
   * other tasks, code, planning lines, drawers and properties are left out, and so paragraphs are
   * told apart by a gap in the line numbers.
   */
  default List<Range> notesOf(Task task) {
    return List.of();
  }

  List<Include> includes();

  List<Diagnostic> diagnostics();

  /**
   * What became of each date-like text, in the order of the file; none unless plain dates are read.
   */
  default List<DateVerdict> dateVerdicts() {
    return List.of();
  }

  /** Whether the file is past a limit, so that it has an error and none of its tasks. */
  default boolean isRefused() {
    return false;
  }

  default String path() {
    return source().path();
  }
}
