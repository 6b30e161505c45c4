package io.github.mdagenda.markdown;

import io.github.mdagenda.outline.Document;
import io.github.mdagenda.outline.Include;
import io.github.mdagenda.outline.Item;
import io.github.mdagenda.outline.Node;
import io.github.mdagenda.outline.Notation;
import io.github.mdagenda.text.Diagnostic;
import io.github.mdagenda.text.Severity;
import io.github.mdagenda.text.SourceFile;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Markdown file. Most runs need only its items, and keeping more for thousands of files costs
 * more than reading them, so the rest of its syntax is read again when it is first asked for.
 */
public final class MarkdownDocument implements Document {
  private final SourceFile source;
  private final Set<Notation> notations;
  private final List<Item> items;
  private final List<Include> includes;
  private final List<Diagnostic> diagnostics;
  private final boolean hasSyntax;
  private boolean refused;
  private volatile MarkdownReader.@Nullable Result whole;

  MarkdownDocument(SourceFile source, Set<Notation> notations, MarkdownReader.Result read) {
    Item[] all = new Item[read.tasks().size()];
    for (int i = 0; i < all.length; i++) {
      all[i] = read.tasks().get(i).item();
    }
    this.source = source;
    this.notations = notations;
    this.items = List.of(all);
    this.includes = read.includes();
    this.diagnostics = read.diagnostics();
    this.hasSyntax = all.length > 0 || !read.expressions().isEmpty();
  }

  static MarkdownDocument refused(SourceFile source, String why) {
    MarkdownReader.Result nothing =
        MarkdownReader.Result.empty(List.of(Diagnostic.ofFile(source.path(), Severity.ERROR, why)));
    MarkdownDocument document = new MarkdownDocument(source, Set.of(), nothing);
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

  /** In the order of the file. */
  public List<Expression> expressions() {
    return hasSyntax ? whole().expressions() : List.of();
  }

  /** The syntax of each of {@link #items}. */
  public List<Task> tasks() {
    return hasSyntax ? whole().tasks() : List.of();
  }

  /** The file's blocks. Few callers need them, so they are parsed again instead of being kept. */
  public List<Block> blocks() {
    try {
      return refused ? List.of() : Blocks.of(source, new Problems(source));
    } catch (Limit.ExceededException e) {
      return List.of();
    }
  }

  private MarkdownReader.Result whole() {
    MarkdownReader.Result known = whole;
    if (known == null) {
      known = MarkdownReader.whole(source, notations);
      whole = known;
    }
    return known;
  }
}
