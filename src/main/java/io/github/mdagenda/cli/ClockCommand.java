package io.github.mdagenda.cli;

import io.github.mdagenda.core.agenda.DayRange;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.view.clock.ClockGrouping;
import io.github.mdagenda.view.clock.ClockReport;
import io.github.mdagenda.view.clock.ClockedTime;
import io.github.mdagenda.view.clock.Timesheet;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints clocked time. */
@Command(name = "clock", description = "Sum the time on CLOCK: and #+CLK: lines.")
final class ClockCommand implements Callable<Integer> {
  private final Shell shell;

  @Parameters(paramLabel = "PATH", description = "Files, folders or globs.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table for sums; csv or json for a row per clock.")
  private String format = "table";

  @Option(
      names = "--by",
      paramLabel = "GROUP",
      description = "What the table sums by: heading, label, day or week.")
  private String by = "heading";

  @Option(names = "--from", paramLabel = "DAY", description = "Count from the start of this day.")
  private @Nullable String from;

  @Option(names = "--until", paramLabel = "DAY", description = "Count until the end of this day.")
  private @Nullable String until;

  @Mixin private CommonOptions common;

  ClockCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException {
    Invocation run = common.open(shell);
    DayRange days = DayParser.range(from, until, run.today());
    LocalDate first = Objects.requireNonNullElse(days.from(), LocalDate.MIN);
    LocalDate last = Objects.requireNonNullElse(days.until(), LocalDate.MAX);
    Function<List<ClockedTime>, String> report = report();
    Documents documents = run.load(paths);
    Timesheet sheet = new Timesheet(documents.all(), run.now());
    List<ClockedTime> clocks =
        sheet.clocks().stream().flatMap(clock -> clock.within(first, last).stream()).toList();
    shell.out().print(report.apply(clocks));
    // Only problems with a whole file can affect the sums, so those of single tasks are left out.
    run.warn(
        documents.diagnostics().stream().filter(problem -> problem.excerpt().isEmpty()).toList());
    run.warn(sheet.problems());
    return ExitCode.afterReading(documents);
  }

  private Function<List<ClockedTime>, String> report() {
    ClockGrouping grouping =
        Arrays.stream(ClockGrouping.values())
            .filter(known -> known.name().equalsIgnoreCase(by))
            .findFirst()
            .orElseThrow(() -> UsageException.badValue("--by", "heading, label, day, week", by));
    return switch (format) {
      case "table" -> clocks -> ClockReport.table(clocks, grouping);
      case "csv" -> ClockReport::csv;
      case "json" -> ClockReport::json;
      default -> throw UsageException.badValue("--format", "table, csv, json", format);
    };
  }
}
