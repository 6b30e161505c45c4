package io.github.mdagenda.export.tree;

import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.expression.Expression;
import io.github.mdagenda.format.markdown.expression.Library;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Hides expressions from the Markdown parser, which would read their stars and brackets as markup.
 * Each is replaced by a token of its own length, and comes back as a node.
 */
final class ExpressionMasks {
  /** Unicode keeps these two for a program's own use. */
  private static final char OPEN = '\uFDD0';

  private static final char CLOSE = '\uFDD1';
  private static final Pattern TOKEN = Pattern.compile(OPEN + "(\\p{Alnum}++)" + CLOSE);

  private final MarkdownDocument document;
  private final char[] text;
  private final Map<String, List<Element>> nodes = new HashMap<>();
  private final Map<Integer, Deque<Task>> tasksByLastLine = new HashMap<>();
  private final Map<Integer, String> includesByStart = new HashMap<>();
  private final Map<Integer, Task> headingTasks = new HashMap<>();

  ExpressionMasks(MarkdownDocument document, List<Range> directives) {
    this.document = document;
    this.text = document.source().text().toCharArray();
    for (Task task : document.tasks()) {
      if (task.notation() == Notation.MDEXPR) {
        tasksByLastLine.computeIfAbsent(task.lastLine(), line -> new ArrayDeque<>()).add(task);
      }
    }
    document
        .includes()
        .forEach(include -> includesByStart.put(include.range().start(), include.path()));
    for (Expression expression : document.expressions()) {
      Range range = expression.range();
      String index = Integer.toString(nodes.size(), Character.MAX_RADIX);
      int room = range.end() - range.start() - 2;
      if (index.length() <= room) {
        String key = "0".repeat(room - index.length()) + index;
        (OPEN + key + CLOSE).getChars(0, room + 2, text, range.start());
        nodes.put(key, List.of(node(expression)));
      }
    }
    directives.forEach(line -> Arrays.fill(text, line.start(), line.end(), ' '));
  }

  String text() {
    return new String(text);
  }

  /** The task of the heading on {@code line}, which shows it in place of the expression. */
  Optional<Task> taskOfHeading(int line) {
    return Optional.ofNullable(headingTasks.get(line));
  }

  /** The expressions in {@code masked}, with the text around them made nodes by {@code plain}. */
  List<Element> split(String masked, Function<String, List<Element>> plain) {
    List<Element> parts = new ArrayList<>();
    Matcher token = TOKEN.matcher(masked);
    int at = 0;
    while (token.find()) {
      parts.addAll(
          token.start() > at ? plain.apply(masked.substring(at, token.start())) : List.of());
      parts.addAll(nodes.getOrDefault(token.group(1), List.of()));
      at = token.end();
    }
    parts.addAll(at < masked.length() ? plain.apply(masked.substring(at)) : List.of());
    return parts;
  }

  /** {@code masked} without its expressions. */
  static String strip(String masked) {
    return TOKEN.matcher(masked).replaceAll("");
  }

  private Element node(Expression expression) {
    SourceFile source = document.source();
    SourcePosition place = new SourcePosition(document, expression.range().start());
    String include = includesByStart.get(place.offset());
    if (include != null) {
      return Element.of(ElementType.KEYWORD, place, expression.arguments())
          .with("key", "INCLUDE")
          .with("path", include);
    }
    if (expression.is(Library.TODO) && !expression.arguments().isEmpty()) {
      return Element.of(
          ElementType.STATISTICS_COOKIE,
          place,
          "[" + Strings.squeeze(expression.arguments()) + "]");
    }
    Element macro =
        Element.of(ElementType.MACRO, place, source.text(expression.range()))
            .with("key", expression.library().name());
    Deque<Task> tasks = tasksByLastLine.get(source.lineOf(expression.range().end() - 1));
    Task task = tasks != null && expression.is(Library.AGENDA) ? tasks.poll() : null;
    if (task == null) {
      return macro;
    }
    Block target = expression.target();
    boolean onHeading =
        target != null
            && target.kind() == Block.Kind.HEADING
            && headingTasks.putIfAbsent(task.line(), task) == null;
    return onHeading ? macro : TaskProperties.task(macro, task);
  }
}
