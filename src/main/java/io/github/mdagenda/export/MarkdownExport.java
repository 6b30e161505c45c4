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
    TreeAssembler assembler = new TreeAssembler(sources, this::asRawBlock);
    Element root = PresentedTree.of(assembler.tree(document), sources);
    boolean isRoot = document.path().equals(sources.root().path());
    MarkdownObjects objects = new MarkdownObjects(isRoot ? "" : "org" + ++orgParts + "-");
    return TextBlocks.file(
        TextBlocks.blocks(
            Stream.of(
                isRoot ? frontMatter(root) : "",
                new MarkdownBlocks(sources, mdexpr, objects).of(root.contents()))));
  }

  /** Markdown that an Org file includes keeps its own text. */
  private List<Element> asRawBlock(MarkdownDocument document) {
    SourcePosition start = new SourcePosition(document, 0);
    return List.of(
        Element.of(ElementType.EXPORT_BLOCK, start, splice.text(document))
            .with("type", "MARKDOWN"));
  }

  private static String frontMatter(Element root) {
    StringBuilder yaml = new StringBuilder();
    for (String name : DocumentMetadata.NAMES) {
      String value = root.wordsOf(name);
      if (!value.isEmpty()) {
        yaml.append(name).append(": \"").append(quoted(value)).append("\"\n");
      }
    }
    return yaml.isEmpty() ? "" : "---\n" + yaml + "---";
  }

  /**
   * Escapes a YAML value, and also its tags and links, since some renderers read it as Markdown.
   */
  private static String quoted(String value) {
    return new String(JsonStringEncoder.getInstance().quoteAsString(value))
        .replace("<", "\\x3C")
        .replace("](", "]\\x28");
  }

  /** Reads the result back, and warns if it has more or fewer tasks than its sources. */
  private void checkAgenda(String text) {
    int found =
        DocumentReaders.markdown(SourceFile.of("export.md", text), sources.readOptions())
            .tasks()
            .size();
    if (found != mdexpr.tasks()) {
      warn(
          "the exported file has %s, not %s; look for an unclosed fence, or for text that another notation reads as a task"
              .formatted(Strings.count(found, "task"), mdexpr.tasks()));
    }
  }

  private void warn(String message) {
    sources.report(Diagnostic.ofFile(sources.root().path(), Severity.WARNING, message));
  }
}
