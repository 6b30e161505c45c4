package io.github.mdagenda.cli;

import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.view.calendar.CalendarFeed;
import io.github.mdagenda.view.page.AgendaPage;
import io.github.mdagenda.view.report.CsvReport;
import io.github.mdagenda.view.report.JsonReport;
import io.github.mdagenda.view.report.MarkdownReport;
import io.github.mdagenda.view.report.TableReport;
import java.util.List;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that choose how {@code agenda} prints. */
final class FormatOptions {
  private static final String GREP_LETTERS = "[Hn]{1,2}";
  private static final String FORMATS = "table, grep, json, csv, markdown, ics, html";

  @Option(names = "--format", paramLabel = "FORMAT", description = "One of " + FORMATS + ".")
  private String format = "table";

  @Option(
      names = "--grep",
      arity = "0..1",
      fallbackValue = "Hn",
      paramLabel = "Hn",
      parameterConsumer = GrepLetters.class,
      description = "Start each row with file: (H) and line: (n). By default both.")
  private @Nullable String grep;

  @Mixin private final LinkOptions links = new LinkOptions();

  /** Takes {@code option} and its value, if it is one of these. */
  boolean take(String option, PlainArguments rest) {
    switch (option) {
      case "--format" -> format = rest.value();
      case "--grep" -> grep = rest.nextIf(GREP_LETTERS, "Hn");
      default -> {
        return links.take(option, rest);
      }
    }
    return true;
  }

  /** The text, in pieces to print one after another. */
  List<String> render(Agenda agenda, Documents documents, Invocation run) {
    if (grep != null) {
      return TableReport.grep(agenda, grep.contains("H"), grep.contains("n"));
    }
    return switch (format) {
      case "table" -> TableReport.table(agenda, run.shell().usesColour());
      case "grep" -> TableReport.grep(agenda, true, true);
      case "json", "csv", "ics", "html" -> linked(agenda, documents, run);
      case "markdown" -> List.of(MarkdownReport.of(agenda));
      default -> throw UsageException.badValue("--format", FORMATS, format);
    };
  }

  /** The formats that name the repository and link to lines. */
  private List<String> linked(Agenda agenda, Documents documents, Invocation run) {
    LinkOptions.LinkedRepository linked = links.resolve(run);
    return switch (format) {
      case "json" -> List.of(JsonReport.of(agenda, linked.name(), linked.links()));
      case "csv" -> List.of(CsvReport.of(agenda, linked.name(), linked.links()));
      case "ics" ->
          List.of(CalendarFeed.of(agenda, documents.tasks(), linked.name(), linked.links()));
      default ->
          AgendaPage.of(agenda, run.upkeep(documents).checklists(), linked.name(), linked.links());
    };
  }

  /**
   * Takes the word after {@code --grep} only if it is made of the letters, so a path may follow.
   */
  static final class GrepLetters implements CommandLine.IParameterConsumer {
    @Override
    public void consumeParameters(
        Stack<String> args, CommandLine.Model.ArgSpec option, CommandSpec command) {
      option.setValue(!args.isEmpty() && args.peek().matches(GREP_LETTERS) ? args.pop() : "Hn");
    }
  }

  /** Whether the format looks at tasks beside those of its rows, as a calendar does for its ids. */
  boolean needsDoneTasks() {
    return format.equals("ics");
  }

  /** Whether the format names the time zone. */
  boolean needsZone() {
    return format.equals("ics") || format.equals("html");
  }

  /** Whether the format shows the tasks alone. The page shows checklists too. */
  boolean needsOnlyTasks() {
    return !format.equals("html");
  }
}
