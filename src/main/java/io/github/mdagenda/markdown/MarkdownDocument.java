package io.github.mdagenda.markdown;

import io.github.mdagenda.outline.Document;
import io.github.mdagenda.outline.Include;
import io.github.mdagenda.outline.Item;
import io.github.mdagenda.outline.Node;
import io.github.mdagenda.text.Diagnostic;
import io.github.mdagenda.text.SourceFile;
import java.util.List;

/** A Markdown file, with its expressions in the order of the file. */
public record MarkdownDocument(
    SourceFile source,
    List<Node> nodes,
    List<Item> items,
    List<Include> includes,
    List<Diagnostic> diagnostics,
    List<Expression> expressions)
    implements Document {
  /** The file's blocks. Few callers need them, so they are parsed again instead of being kept. */
  public List<Block> blocks() {
    return Blocks.of(source);
  }
}
