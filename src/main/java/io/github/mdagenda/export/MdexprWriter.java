package io.github.mdagenda.export;

import static java.util.stream.Collectors.joining;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.StateKeywords;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.export.tree.Element;
import io.github.mdagenda.export.tree.ElementType;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import io.github.mdagenda.format.markdown.expression.Expression;
import io.github.mdagenda.format.markdown.expression.Library;
import io.github.mdagenda.format.org.OrgDocument;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the tasks of one exported Markdown file. A {@code use} holds for a whole file, so each
 * part that has other states gets an alias of its own.
 */
final class MdexprWriter {
  private static final String LIBRARY = "https://github.com/jaandrle/mdexpr-agenda";

  private final ExportSources sources;
  private final Map<StateKeywords, String> commands = new HashMap<>();
  private final List<String> declarations = new ArrayList<>();
  private final Map<String, Map<Integer, Task>> tasksByFileAndLine = new HashMap<>();
  private final Set<Task> written = new HashSet<>();
  private int others;

  MdexprWriter(ExportSources sources) {
    this.sources = sources;
    if (sources.root() instanceof MarkdownDocument root) {
      root.expressions().stream()
          .filter(one -> one.is(Library.AGENDA))
          .forEach(one -> commands.putIfAbsent(one.library().states(), one.command()));
    }
  }

  /** Whether {@code expression} is a {@code use} of the agenda library. */
  static boolean declaresAgenda(Expression expression) {
    return expression.is(Library.MDEXPR)
        && expression
            .arguments()
            .matches("use\\s+(?:\\[agenda\\]|\\[[^\\]]*\\] ?\\([^)]*mdexpr-agenda).*");
  }

  /** An agenda expression of an included file, as it must be written in the exported one. */
  String moved(Expression expression) {
    return "{"
        + (expression.arguments() + " " + command(expression.library().states())).stripLeading()
        + "}$";
  }

  /** The expression for an Org headline, if it is a task that has not been written yet. */
  Optional<String> expression(Element headline) {
    Consumer<String> warn = message -> sources.warn(headline.place(), message);
    Task task = task(headline);
    if (task == null || !(headline.place().document() instanceof OrgDocument document)) {
      boolean labelsTasks =
          headline.flatten().stream()
              .anyMatch(below -> below.is(ElementType.HEADLINE) && task(below) != null);
      if (!headline.strings("tags").isEmpty() && !labelsTasks) {
        warn.accept("only tasks have labels in Markdown, so these tags are left out");
      }
      return Optional.empty();
    }
    if (!written.add(task)) {
      return Optional.empty();
    }
    OrgTaskConverter converter = new OrgTaskConverter(task, document, warn);
    return Optional.of(
        "{"
            + Stream.concat(converter.arguments().stream(), Stream.of(command(converter.states())))
                .collect(joining(" "))
            + "}$");
  }

  /** Notes that the file also gets this many tasks that are Markdown already. */
  void count(int tasks) {
    others += tasks;
  }

  /** How many tasks the exported file should have. */
  int tasks() {
    return written.size() + others;
  }

  /** The {@code use} lines that the file needs. */
  String declarations() {
    return String.join("\n", declarations);
  }

  private @Nullable Task task(Element headline) {
    Document document = headline.place().document();
    return tasksByFileAndLine
        .computeIfAbsent(
            document.path(),
            path -> document.tasks().stream().collect(Collectors.toMap(Task::line, task -> task)))
        .get(headline.place().line());
  }

  private String command(StateKeywords states) {
    String known = commands.get(states);
    if (known != null) {
      return known;
    }
    String alias = Library.AGENDA;
    for (int number = 2; isTaken(alias); number++) {
      alias = Library.AGENDA + number;
    }
    commands.put(states, alias);
    declarations.add(
        "{use [%s](%s) with states=%s|%s mdexpr}$"
            .formatted(
                alias, LIBRARY, String.join(",", states.open()), String.join(",", states.done())));
    return alias;
  }

  private boolean isTaken(String alias) {
    return commands.containsValue(alias)
        || (sources.root() instanceof MarkdownDocument root
            && root.expressions().stream()
                .anyMatch(one -> one.arguments().contains("[" + alias + "]")));
  }
}
