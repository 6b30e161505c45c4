package io.github.mdagenda.markdown;

import io.github.mdagenda.outline.Document;
import io.github.mdagenda.outline.Include;
import io.github.mdagenda.outline.Item;
import io.github.mdagenda.outline.Node;
import io.github.mdagenda.text.Diagnostic;
import io.github.mdagenda.text.Severity;
import io.github.mdagenda.text.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A Markdown file, with its expressions and tasks in the order of the file. */
public final class MarkdownDocument implements Document {
  private final SourceFile source;
  private final List<Task> tasks;
  private final List<Item> items;
  private final List<Include> includes;
  private final List<Diagnostic> diagnostics;
  private final List<Expression> expressions;
  private boolean refused;

  /** Null until it is asked for, in a file that holds no syntax of ours. */
  private volatile @Nullable List<Node> nodes;

  MarkdownDocument(
      SourceFile source,
      @Nullable List<Node> nodes,
      List<Task> tasks,
      List<Include> includes,
      List<Diagnostic> diagnostics,
      List<Expression> expressions) {
    List<Item> all = new ArrayList<>(tasks.size());
    for (Task task : tasks) {
      all.add(task.item());
    }
    this.source = source;
    this.nodes = nodes;
    this.tasks = tasks;
    this.items = List.copyOf(all);
    this.includes = includes;
    this.diagnostics = diagnostics;
    this.expressions = expressions;
  }

  /** A file that can hold no task, expression or problem, and so has not been parsed. */
  static MarkdownDocument plain(SourceFile source) {
    return new MarkdownDocument(
        source, null, List.of(), List.of(), source.diagnostics(), List.of());
  }

  static MarkdownDocument refused(SourceFile source, String why) {
    List<Diagnostic> error = List.of(Diagnostic.ofFile(source.path(), Severity.ERROR, why));
    MarkdownDocument document =
        new MarkdownDocument(source, List.of(), List.of(), List.of(), error, List.of());
    document.refused = true;
    return document;
  }

  @Override
  public SourceFile source() {
    return source;
  }

  @Override
  public List<Node> nodes() {
    List<Node> known = nodes;
    if (known == null) {
      known = MarkdownReader.parse(source, Set.of()).nodes();
      nodes = known;
    }
    return known;
  }

  @Override
  public List<Item> items() {
    return items;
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

  public List<Expression> expressions() {
    return expressions;
  }

  /** The syntax of each of {@link #items}. */
  public List<Task> tasks() {
    return tasks;
  }

  /** The file's blocks. Few callers need them, so they are parsed again instead of being kept. */
  public List<Block> blocks() {
    try {
      return refused ? List.of() : Blocks.of(source, new Problems(source));
    } catch (Limit.ExceededException e) {
      return List.of();
    }
  }
}
