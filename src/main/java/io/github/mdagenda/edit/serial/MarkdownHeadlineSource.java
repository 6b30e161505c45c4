package io.github.mdagenda.edit.serial;

import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.task.StateKeywords;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.edit.move.HeadingLevels;
import io.github.mdagenda.format.DocumentReaders;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import io.github.mdagenda.format.markdown.expression.Expression;
import io.github.mdagenda.format.markdown.expression.Library;
import io.github.mdagenda.format.markdown.mdexpr.AgendaArgument;
import io.github.mdagenda.format.markdown.mdexpr.AgendaArgument.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A Markdown heading or task, with the lines that hold its dates and state. */
final class MarkdownHeadlineSource implements HeadlineSource {
  private static final Pattern MARKER = Pattern.compile("[> \\t]*(?:#{1,6}|[-+*]|\\d+[.)])(?!\\S)");

  private final String text;
  private final String uses;

  /**
   * The width of the indentation, which is removed so that a nested list item is not read as code.
   */
  private final int indentation;

  private final MarkdownDocument document;
  private final @Nullable Node node;

  /** Reads {@code text} with the aliases and states that the expressions {@code uses} declare. */
  MarkdownHeadlineSource(String text, String uses) {
    this.text = text;
    this.uses = uses;
    this.indentation = text.length() - text.stripLeading().length();
    this.document =
        DocumentReaders.markdown(
            SourceFile.of("", text.stripLeading() + "\n\n" + uses), ReadOptions.DEFAULT);
    this.node = document.nodes().isEmpty() ? null : document.nodes().get(0);
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public HeadlineFields fields() {
    if (node == null) {
      return new HeadlineFields(0, "", "", text.strip(), List.of());
    }
    int level = node.kind() == Node.Kind.HEADING ? node.level() : 0;
    Task task = node.task();
    return task == null
        ? new HeadlineFields(level, "", "", node.title(), List.of())
        : new HeadlineFields(
            level,
            task.state(),
            Objects.requireNonNullElse(task.priority(), ""),
            node.title(),
            task.labels());
  }

  @Override
  public HeadlineSource with(HeadlineFields wanted) {
    // A new title may bring hashtags of its own, which nobody has asked to drop.
    List<String> dropped =
        fields().tags().stream().filter(tag -> !wanted.tags().contains(tag)).toList();
    return withTitle(wanted.title()).withLevel(wanted.level()).withTask(wanted, dropped);
  }

  /** Replaces the old title word by word, so that dates, tags and comments among them stay. */
  private MarkdownHeadlineSource withTitle(String title) {
    if (node == null || node.title().equals(title)) {
      return this;
    }
    int at = afterMarker(node);
    if (node.title().isEmpty()) {
      return edited(List.of(Edit.insert(at, " " + title)));
    }
    String prose = withoutExpressions();
    List<Edit> edits = new ArrayList<>();
    for (String word : node.title().split(" ", -1)) {
      Matcher found =
          Pattern.compile("(\\s*)(?<![^\\s>\\x00])" + Pattern.quote(word) + "(?![^\\s<\\x00])")
              .matcher(prose);
      if (!found.find(at)) {
        return this;
      }
      at = found.end();
      edits.add(
          edits.isEmpty()
              ? new Edit(new Range(found.end(1), at), title)
              : Edit.delete(new Range(found.start(), at)));
    }
    return edited(edits);
  }

  /** Where the hashes, or the bullet and box, end. */
  private int afterMarker(Node own) {
    Checkbox box = own.box();
    Matcher marker = MARKER.matcher(document.source().line(1));
    return box != null ? box.offset() + 2 : marker.lookingAt() ? marker.end() : 0;
  }

  /** The text without its indentation, and with NUL characters in place of its expressions. */
  private String withoutExpressions() {
    List<Edit> masks = new ArrayList<>();
    for (Expression expression : document.expressions()) {
      Range range = expression.range();
      masks.add(new Edit(range, "\0".repeat(range.end() - range.start())));
    }
    return Edit.apply(document.source().text(), masks).substring(0, text.length() - indentation);
  }

  private MarkdownHeadlineSource withLevel(int level) {
    return node == null
            || node.kind() != Node.Kind.HEADING
            || level > HeadingLevels.DEEPEST_IN_MARKDOWN
        ? this
        : edited(HeadingLevels.shift(document, List.of(node), level - node.level()));
  }

  private MarkdownHeadlineSource withTask(HeadlineFields wanted, List<String> dropped) {
    HeadlineFields now = fields();
    if (node == null
        || (now.keyword().equals(wanted.keyword())
            && now.priority().equals(wanted.priority())
            && now.tags().equals(wanted.tags()))) {
      return this;
    }
    Task task = node.task();
    if (task != null && task.notation() != Notation.MDEXPR) {
      return withPlainTask(node, now, wanted, dropped);
    }
    for (Expression expression : document.expressions()) {
      if (expression.is(Library.AGENDA)) {
        List<Edit> edits = new ArrayList<>(List.of(rewritten(expression, wanted)));
        if (!now.keyword().equals(wanted.keyword())) {
          edits.addAll(tick(expression.library().states().done().contains(wanted.keyword())));
        }
        return edited(edits);
      }
    }
    // On the line below, an expression leaves a heading's anchor as it is.
    String gap = node.kind() == Node.Kind.HEADING ? "\n" : " ";
    return new MarkdownHeadlineSource(
        text + gap + "{" + arguments(wanted, List.of()) + " agenda}$", uses);
  }

  /** {@code expression} with new arguments, or removed when it would have none. */
  private Edit rewritten(Expression expression, HeadlineFields wanted) {
    List<String> others = new ArrayList<>();
    for (AgendaArgument argument : AgendaArgument.of(expression)) {
      if (!List.of(Kind.WORD, Kind.LABEL, Kind.PRIORITY).contains(argument.kind())) {
        others.add(document.source().text(argument.range()));
      }
    }
    String arguments = arguments(wanted, others);
    Range range = expression.range();
    if (arguments.isEmpty()) {
      int start = document.source().text().substring(0, range.start()).stripTrailing().length();
      return Edit.delete(new Range(start, range.end()));
    }
    return new Edit(range, "{" + arguments + " " + expression.command() + "}$");
  }

  private static String arguments(HeadlineFields wanted, List<String> others) {
    List<String> words = new ArrayList<>(List.of(wanted.keyword()));
    words.add(wanted.priority().isEmpty() ? "" : "[#" + wanted.priority() + "]");
    words.addAll(others);
    wanted.tags().forEach(tag -> words.add("*" + tag + "*"));
    words.removeIf(String::isEmpty);
    return String.join(" ", words);
  }

  /** In the other notations the state is a box or a leading word, and labels are hashtags. */
  private MarkdownHeadlineSource withPlainTask(
      Node own, HeadlineFields now, HeadlineFields wanted, List<String> dropped) {
    String changed =
        now.keyword().equals(wanted.keyword())
            ? text
            : withPlainState(own, now.keyword(), wanted.keyword()).text;
    for (String tag : dropped) {
      changed = changed.replaceAll(" #" + Pattern.quote(tag) + "(?!\\S)", "");
    }
    String added =
        wanted.tags().stream()
            .filter(tag -> !now.tags().contains(tag))
            .map(tag -> " #" + tag)
            .collect(Collectors.joining());
    changed = changed.replaceFirst("(?m)(?: \\^[\\w-]+)?$", Matcher.quoteReplacement(added) + "$0");
    return new MarkdownHeadlineSource(changed, uses);
  }

  private MarkdownHeadlineSource withPlainState(Node own, String old, String state) {
    if (own.box() != null) {
      return edited(tick(StateKeywords.MARKDOWN.done().contains(state)));
    }
    int at = afterMarker(own);
    Matcher word =
        Pattern.compile("(?: #+)?( +" + Pattern.quote(old) + "(?!\\S)|)")
            .matcher(document.source().line(1));
    return word.find(at)
        ? edited(
            List.of(
                new Edit(
                    new Range(word.start(1), word.end(1)), state.isEmpty() ? "" : " " + state)))
        : this;
  }

  private List<Edit> tick(boolean done) {
    Checkbox box = node == null ? null : node.box();
    return box == null || box.isTicked() == done
        ? List.of()
        : List.of(new Edit(new Range(box.offset(), box.offset() + 1), done ? "x" : " "));
  }

  private MarkdownHeadlineSource edited(List<Edit> edits) {
    return new MarkdownHeadlineSource(
        text.substring(0, indentation) + Edit.apply(text.substring(indentation), edits), uses);
  }
}
