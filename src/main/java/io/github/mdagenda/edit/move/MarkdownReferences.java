package io.github.mdagenda.edit.move;

import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.edit.move.References.Definition;
import io.github.mdagenda.edit.move.References.Kind;
import io.github.mdagenda.edit.move.References.Name;
import io.github.mdagenda.edit.move.References.NameUse;
import io.github.mdagenda.format.markdown.CommonMarkParser;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import io.github.mdagenda.format.markdown.expression.Expression;
import io.github.mdagenda.format.markdown.expression.Library;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;

/** Finds the links, footnotes and {@code use} expressions of a Markdown file. */
final class MarkdownReferences {
  private static final Pattern DESTINATION =
      Pattern.compile("\\][(:]\\s*+(?:<([^>#?]*+)|([^\\s#?]*+))");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(?i)\\s(?:href|src)\\s*=\\s*(?:\"([^\"#?]*+)|'([^'#?]*+))");
  private static final Pattern TARGET = Pattern.compile("\\btarget=(?:\"([^\"]*+)|([^\\s}]*+))");
  private static final Pattern ALIAS = Pattern.compile("use\\s*\\[([^\\]]+)\\]");

  private static final Pattern FOLD =
      Pattern.compile(
          "<details[^>]*+>\\s*+<summary>.*?</summary>(?:[-*+\\s]*+\\{use[^}]*+\\}\\$)++\\s*+</details>");

  private final SourceFile source;
  private final Relocation relocation;
  private final List<Definition> definitions = new ArrayList<>();
  private final List<NameUse> uses = new ArrayList<>();
  private final List<Edit> relocated = new ArrayList<>();

  private MarkdownReferences(SourceFile source, Relocation relocation) {
    this.source = source;
    this.relocation = relocation;
  }

  static References in(MarkdownDocument document, Relocation relocation) {
    SourceFile source = document.source();
    MarkdownReferences found = new MarkdownReferences(source, relocation);
    // The parser drops the backslash of a bar in a table, and miscounts the offsets after it.
    String text = source.text().replace("\\|", "\\!");
    CommonMarkParser.flatten(CommonMarkParser.parse(source, text)).forEach(found::readNode);
    document.expressions().forEach(found::readExpression);
    return new References(found.definitions, found.uses, found.relocated);
  }

  private void readNode(Node node) {
    Range range = CommonMarkParser.range(node);
    if (node instanceof LinkReferenceDefinition link) {
      definitions.add(new Definition(name(Kind.LINK, link.getLabel()), range));
      relocate(DESTINATION, range, 1, relocation::url);
    } else if (node instanceof FootnoteDefinition note) {
      definitions.add(new Definition(name(Kind.FOOTNOTE, note.getLabel()), range));
    } else if (node instanceof FootnoteReference note) {
      uses.add(new NameUse(name(Kind.FOOTNOTE, note.getLabel()), range.start()));
    } else if (node instanceof Link || node instanceof Image) {
      readLink(node, range);
    } else if (node instanceof HtmlBlock || node instanceof HtmlInline) {
      relocate(ATTRIBUTE, range, Integer.MAX_VALUE, relocation::url);
    }
  }

  private void readLink(Node link, Range range) {
    String text = source.text(range);
    if (text.endsWith(")")) {
      Node last = link.getLastChild();
      int start = last == null ? range.start() : CommonMarkParser.range(last).end();
      relocate(
          DESTINATION,
          new Range(Math.min(start, range.end() - 1), range.end() - 1),
          1,
          relocation::url);
    } else if (text.endsWith("]")) {
      int end = text.length() - (text.endsWith("[]") ? "][]" : "]").length();
      String label = text.substring(text.lastIndexOf('[', end) + 1, end);
      uses.add(new NameUse(name(Kind.LINK, label), range.start()));
    }
  }

  private void readExpression(Expression expression) {
    Matcher alias = ALIAS.matcher(expression.arguments());
    if (expression.is(Library.MDEXPR) && alias.lookingAt()) {
      definitions.add(
          new Definition(
              new Name(Kind.SETTING, alias.group(1).strip()), withFold(expression.range())));
    } else {
      uses.add(
          new NameUse(new Name(Kind.SETTING, expression.command()), expression.range().start()));
    }
    if (expression.is(Library.WRITE) || expression.is(Library.MDEXPR)) {
      relocate(TARGET, expression.range(), 1, relocation::path);
    }
  }

  /** A {@code use} is often folded away in a {@code <details>} block that holds nothing else. */
  private Range withFold(Range use) {
    int start = source.text().lastIndexOf("<details", use.start());
    Matcher fold = FOLD.matcher(source.text()).region(Math.max(0, start), source.text().length());
    return fold.lookingAt() && fold.end() > use.end() ? new Range(start, fold.end()) : use;
  }

  /**
   * Changes the first {@code most} paths in {@code range}, each in one of the two groups of {@code
   * form}.
   */
  private void relocate(Pattern form, Range range, int most, UnaryOperator<String> change) {
    Matcher found = form.matcher(source.text()).region(range.start(), range.end());
    for (int count = 0; count < most && found.find(); count++) {
      int group = found.group(1) == null ? 2 : 1;
      relocated.add(
          new Edit(
              new Range(found.start(group), found.end(group)), change.apply(found.group(group))));
    }
  }

  private static Name name(Kind kind, String label) {
    return new Name(kind, Strings.squeeze(label).toLowerCase(Locale.ROOT));
  }
}
