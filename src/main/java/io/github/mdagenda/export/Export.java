package io.github.mdagenda.export;

import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.export.tree.Element;
import io.github.mdagenda.workspace.files.FileTree;
import java.util.List;

/**
 * A converted document.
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
          case HTML -> HtmlExport.of(shown(sources), sources);
          case MARKDOWN -> MarkdownExport.of(sources);
          case TEXT -> TextExport.of(shown(sources), sources);
          case JSON -> JsonExport.of(new TreeAssembler(sources).tree(sources.root()));
          case OUTLINE -> TextExport.outline(shown(sources));
        };
    return new Export(text, sources.diagnostics());
  }

  private static Element shown(ExportSources sources) {
    return new ColourMarkup(sources)
        .apply(PresentedTree.of(new TreeAssembler(sources).tree(sources.root()), sources));
  }
}
