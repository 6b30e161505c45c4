package io.github.mdagenda.format.markdown;

import io.github.mdagenda.core.task.DateVerdict;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Include;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.TaskSyntax;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.SortedLists;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.block.BlockParser;
import io.github.mdagenda.format.markdown.block.DiagnosticCollector;
import io.github.mdagenda.format.markdown.block.FileLimit;
import io.github.mdagenda.format.markdown.expression.Expression;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Markdown file. Most runs need only its tasks, and keeping more for thousands of files costs
 * more than reading them, so the rest of its syntax is read again when it is first asked for.
 */
public final class MarkdownDocument implements Document {
  private final SourceFile source;
  private final MarkdownReader reader;
  private final List<Task> tasks;
  private final List<Include> includes;
  private final List<Diagnostic> diagnostics;

  /** The names of the libraries that its expressions belong to. */
  private final Set<String> libraries;

  private boolean refused;
  private volatile MarkdownReader.@Nullable ParsedFile whole;
  private volatile @Nullable MarkdownNotes notes;

  MarkdownDocument(SourceFile source, MarkdownReader reader, MarkdownReader.ParsedFile read) {
    this.source = source;
    this.reader = reader;
    this.tasks = read.tasks();
    this.includes = read.includes();
    this.diagnostics = read.diagnostics();
    Set<String> names = new HashSet<>();
    read.expressions().forEach(expression -> names.add(expression.library().name()));
    this.libraries = Set.copyOf(names);
  }

  static MarkdownDocument refused(SourceFile source, MarkdownReader reader, String why) {
    MarkdownReader.ParsedFile nothing =
        MarkdownReader.ParsedFile.empty(
            List.of(Diagnostic.ofFile(source.path(), Severity.ERROR, why)));
    MarkdownDocument document = new MarkdownDocument(source, reader, nothing);
    document.refused = true;
    document.whole = nothing;
    return document;
  }

  @Override
  public SourceFile source() {
    return source;
  }

  @Override
  public List<Node> nodes() {
    return whole().nodes();
  }

  @Override
  public List<Task> tasks() {
    return tasks;
  }

  @Override
  public List<Include> includes() {
    return includes;
  }

  @Override
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  @Override
  public boolean isRefused() {
    return refused;
  }

  @Override
  public List<DateVerdict> dateVerdicts() {
    return reader.reads(Notation.PLAIN) ? whole().verdicts() : List.of();
  }

  /** In the order of the file. */
  public List<Expression> expressions() {
    return libraries.isEmpty() ? List.of() : whole().expressions();
  }

  /** Whether one of the {@link #expressions} is of {@code library}. This reads nothing again. */
  public boolean uses(String library) {
    return libraries.contains(library);
  }

  @Override
  public TaskSyntax syntaxOf(Task task) {
    return whole().found().get(indexOf(task)).syntax();
  }

  @Override
  public List<Range> notesOf(Task task) {
    MarkdownNotes known = notes;
    if (known == null) {
      known = new MarkdownNotes(source, blocks(), whole().found(), expressions());
      notes = known;
    }
    return known.of(whole().found().get(indexOf(task)));
  }

  /** The file's blocks. Few callers need them, so they are parsed again instead of being kept. */
  public List<Block> blocks() {
    try {
      return refused ? List.of() : BlockParser.of(source, new DiagnosticCollector(source));
    } catch (FileLimit.ExceededException e) {
      return List.of();
    }
  }

  /**
   * The tasks are in the order of their lines, so a file of thousands needs no search from the top.
   */
  private int indexOf(Task task) {
    int first = SortedLists.countLeading(tasks, other -> other.line() < task.line());
    return first < tasks.size() && tasks.get(first).equals(task) ? first : tasks.indexOf(task);
  }

  private MarkdownReader.ParsedFile whole() {
    MarkdownReader.ParsedFile known = whole;
    if (known == null) {
      known = reader.whole(source);
      whole = known;
    }
    return known;
  }
}
