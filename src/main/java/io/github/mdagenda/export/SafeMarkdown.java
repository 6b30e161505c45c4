package io.github.mdagenda.export;

import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.markdown.CommonMarkParser;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;

/** Takes unsafe HTML and addresses out of Markdown, and leaves every other character as it is. */
final class SafeMarkdown {
  /** Taking one thing out can uncover another, but only a contrived file needs this many rounds. */
  private static final int ROUNDS = 8;

  /** A comment that holds no tag, a script or style, a well-formed tag, or what else opens one. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?i)(<!--[^<]*?-->)|(<(?:script|style)\\b[^<]*+</(?:script|style)>)"
              + "|<(/?[a-z][a-z\\d-]*+)((?:\\s++[\\w:.-]++(?:\\s*+=\\s*+(?:[^\\s\"'=<>`]++|'[^'<]*+'|\"[^\"<]*+\"))?)*+)\\s*+/?>"
              + "|<(?=[a-z/!?])");

  private SafeMarkdown() {}

  static String of(String markdown) {
    String text = markdown;
    for (int round = 0; round < ROUNDS; round++) {
      SourceFile source = SourceFile.of("export.md", text);
      List<Edit> edits = new ArrayList<>();
      CommonMarkParser.flatten(CommonMarkParser.parse(source, source.text()))
          .forEach(node -> inspect(node, source, edits));
      if (edits.isEmpty()) {
        return text;
      }
      text = TextBlocks.edited(source.text(), 0, edits);
    }
    return text.replaceAll("<(?=[a-zA-Z/!?])", "&lt;").replaceAll("\\](?=[(:])", "&#93;");
  }

  private static void inspect(Node node, SourceFile source, List<Edit> edits) {
    if (node instanceof HtmlBlock || node instanceof HtmlInline) {
      tags(node, source, edits);
    } else if (node instanceof LinkReferenceDefinition definition
        && !LinkResolver.isSafe(definition.getDestination(), false)
        && !LinkResolver.isSafe(definition.getDestination(), true)) {
      edits.add(Edit.delete(CommonMarkParser.range(node)));
    } else if ((node instanceof Link link && !LinkResolver.isSafe(link.getDestination(), false))
        || (node instanceof Image image && !LinkResolver.isSafe(image.getDestination(), true))) {
      String text =
          node.getFirstChild() == null
              ? ""
              : source.text(
                  new Range(
                      CommonMarkParser.range(node.getFirstChild()).start(),
                      CommonMarkParser.range(node.getLastChild()).end()));
      edits.add(new Edit(CommonMarkParser.range(node), text));
    }
  }

  private static void tags(Node node, SourceFile source, List<Edit> edits) {
    int start = CommonMarkParser.range(node).start();
    // The marks of a quote between the lines are no part of a tag.
    StringBuilder html = new StringBuilder();
    for (SourceSpan line : node.getSourceSpans()) {
      html.append(" ".repeat(line.getInputIndex() - start - html.length()));
      html.append(source.text(), line.getInputIndex(), line.getInputIndex() + line.getLength());
    }
    for (Matcher found = MARKUP.matcher(html); found.find(); ) {
      String safe =
          found.group(1) != null
              ? found.group()
              : found.group(2) != null
                  ? ""
                  : found.group(3) != null
                      ? HtmlSanitizer.tag(found.group(), found.group(3), found.group(4))
                      : "&lt;";
      if (!safe.equals(found.group())) {
        edits.add(new Edit(new Range(start + found.start(), start + found.end()), safe));
      }
    }
  }
}
