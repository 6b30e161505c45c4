package io.github.mdagenda.export;

import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.export.tree.Element;
import io.github.mdagenda.workspace.files.FileTree;
import java.util.List;

/**
 * A converted document. Start with {@link #of}. {@link ExportSources} reads the files, {@link
 * TreeAssembler} makes one tree of them, {@link PresentedTree} drops what readers do not see, and a
 * writer such as {@link HtmlExport} prints the rest.
 *
 * @param diagnostics the problems of its files, and what could not be carried over
 */
public record Export(String text, List<Diagnostic> diagnostics) {
  /** What a document can become. */
  public enum Format {
    HTML,
    MARKDOWN,
    TEXT,
    JSON,
    OUTLINE
  }

  /** Converts {@code source}, whose includes are in {@code tree}. */
  public static Export of(SourceFile source, Format format, FileTree tree, ReadOptions options) {
    ExportSources sources = new ExportSources(source, tree, options);
    String text =
        switch (format) {
          case HTML -> HtmlExport.of(presented(sources), sources);
          case MARKDOWN -> MarkdownExport.of(sources);
          case TEXT -> TextExport.of(presented(sources), sources);
          case JSON -> JsonExport.of(new TreeAssembler(sources).tree(sources.root()));
          case OUTLINE -> TextExport.outline(presented(sources));
        };
    return new Export(text, sources.diagnostics());
  }

  private static Element presented(ExportSources sources) {
    return new ColourMarkup(sources)
        .apply(PresentedTree.of(new TreeAssembler(sources).tree(sources.root()), sources));
  }
}
