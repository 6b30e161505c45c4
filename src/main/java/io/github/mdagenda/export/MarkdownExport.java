package io.github.mdagenda.export;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.export.tree.Element;
import io.github.mdagenda.export.tree.ElementType;
import io.github.mdagenda.export.tree.SourcePosition;
import io.github.mdagenda.format.DocumentReaders;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import java.util.List;
import java.util.stream.Stream;

/** A document as one Markdown file with the same agenda. Markdown parts keep their own text. */
final class MarkdownExport {
  private final ExportSources sources;
  private final MdexprWriter mdexpr;
  private final MarkdownSplice splice;
  private int orgParts;

  private MarkdownExport(ExportSources sources) {
    this.sources = sources;
    this.mdexpr = new MdexprWriter(sources);
    this.splice = new MarkdownSplice(sources, mdexpr, this::text);
  }

  static String of(ExportSources sources) {
    MarkdownExport export = new MarkdownExport(sources);
    String body = export.text(sources.root());
    String uses = export.mdexpr.declarations();
    String text =
        uses.isEmpty()
            ? body
            : TextBlocks.file(TextBlocks.blocks(Stream.of(body.stripTrailing(), uses)));
    String safe = SafeMarkdown.of(text);
    if (!safe.equals(text)) {
      export.warn(
          "some raw HTML or addresses could do more than format text, so they are left out or made text");
    }
    export.checkAgenda(safe);
    return safe;
  }

  private String text(Document document) {
    if (document instanceof MarkdownDocument markdown) {
      return splice.text(markdown);
    }
    TreeAssembler assembly =
        new TreeAssembler(
            sources,
            part ->
                List.of(
                    Element.of(
                            ElementType.EXPORT_BLOCK,
                            new SourcePosition(part, 0),
                            splice.text(part))
                        .with("type", "MARKDOWN")));
    Element root = PresentedTree.of(assembly.tree(document), sources);
    boolean isRoot = document.path().equals(sources.root().path());
    MarkdownObjects objects = new MarkdownObjects(isRoot ? "" : "org" + ++orgParts + "-");
    return TextBlocks.file(
        TextBlocks.blocks(
            Stream.of(
                isRoot ? frontMatter(root) : "",
                new MarkdownBlocks(sources, mdexpr, objects).of(root.contents()))));
  }

  private static String frontMatter(Element root) {
    StringBuilder yaml = new StringBuilder();
    for (String name : DocumentMetadata.NAMES) {
      String value = Element.words(root.elements(name));
      if (!value.isEmpty()) {
        yaml.append(name).append(": \"").append(quoted(value)).append("\"\n");
      }
    }
    return yaml.isEmpty() ? "" : "---\n" + yaml + "---";
  }

  /** A renderer that knows no front matter reads it as Markdown, so it holds no tag or link. */
  private static String quoted(String value) {
    return new String(JsonStringEncoder.getInstance().quoteAsString(value))
        .replace("<", "\\x3C")
        .replace("](", "]\\x28");
  }

  /** Reads the result back, in case text has become a task or a task text. */
  private void checkAgenda(String text) {
    int found =
        DocumentReaders.markdown(SourceFile.of("export.md", text), sources.readOptions())
            .tasks()
            .size();
    if (found != mdexpr.tasks()) {
      warn(
          "the exported file has "
              + Strings.count(found, "task")
              + ", not "
              + mdexpr.tasks()
              + "; look for an unclosed fence, or for text that another notation reads as a task");
    }
  }

  private void warn(String message) {
    sources.report(Diagnostic.ofFile(sources.root().path(), Severity.WARNING, message));
  }
}
