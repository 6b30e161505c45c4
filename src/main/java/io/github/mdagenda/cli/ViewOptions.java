package io.github.mdagenda.cli;

import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.agenda.DefaultView;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.view.query.CalendarSpan;
import io.github.mdagenda.view.query.Match;
import io.github.mdagenda.view.query.PathFilter;
import io.github.mdagenda.view.query.View;
import io.github.mdagenda.view.query.ViewFactory;
import io.github.mdagenda.workspace.config.Configuration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Stack;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that choose which view {@code agenda} shows. */
final class ViewOptions {
  @Option(names = "--day", description = "Today's calendar, with late and coming tasks.")
  private boolean day;

  @Option(names = "--week", description = "This week's calendar, from Monday.")
  private boolean week;

  @Option(names = "--month", description = "This month's calendar.")
  private boolean month;

  @Option(names = "--todo", description = "Open tasks, by priority.")
  private boolean todo;

  @Option(names = "--view", paramLabel = "NAME", description = "A view from the configuration.")
  private @Nullable String name;

  @Option(
      names = "--match",
      paramLabel = "MATCH",
      parameterConsumer = AnyWord.class,
      description = "Search as Org does, as in +work-boss|urgent. With a view, narrow it.")
  private @Nullable String match;

  @Option(
      names = "--filter-path",
      paramLabel = "FILE/HEADING",
      description = "Only what lies below this heading. May be repeated.")
  private List<String> filterPaths = new ArrayList<>();

  List<Agenda.Section> sections(Invocation run, Documents documents, FilterOptions filter) {
    LocalDate today = run.today();
    boolean showsDone = !todo && (match != null || chosen() > 0);
    List<Task> tasks = documents.tasks();
    filter.warnOfMisspeltStates(run, tasks);
    Predicate<Entry> passes = filter.predicate(today, showsDone);
    if (!filterPaths.isEmpty()) {
      passes = passes.and(new PathFilter(filterPaths, documents, run.folder()::nameOf));
    }
    Configuration configuration = run.configuration();
    if (isDefault(run)) {
      // The commonest run has nothing to search for, and loads none of the classes that do.
      return DefaultView.sections(filter.timeline(run, tasks, passes), today);
    }
    View view = view(new ViewFactory(configuration.views(), configuration.skips()), run, filter);
    return headed(
        view.header(), view.sections(documents, run.nowAtOffset().toLocalDateTime(), passes));
  }

  private View view(ViewFactory views, Invocation run, FilterOptions filter) {
    if (chosen() > 1) {
      throw new UsageException("choose one of --day, --week, --month, --todo and --view");
    }
    Match parsed = match == null ? null : Match.parse(match, "--match");
    if (chosen() == 0) {
      return parsed == null
          ? views.timeline(tasks -> filter.timeline(run, tasks, entry -> true))
          : views.search(parsed);
    }
    CalendarSpan span = day ? CalendarSpan.DAY : week ? CalendarSpan.WEEK : CalendarSpan.MONTH;
    View view = name != null ? views.named(name) : todo ? views.tasks() : views.calendar(span);
    return parsed == null ? view : view.narrowedTo(parsed);
  }

  /** Takes {@code option} and its value, if it is one of these. */
  boolean take(String option, PlainArguments rest) {
    switch (option) {
      case "--day" -> day = true;
      case "--week" -> week = true;
      case "--month" -> month = true;
      case "--todo" -> todo = true;
      case "--view" -> name = rest.value();
      case "--match" -> match = rest.value();
      case "--filter-path" -> filterPaths.add(rest.value());
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Whether the view looks at the tasks alone, and not at the outline around them. */
  boolean needsOnlyTasks(Invocation run) {
    return isDefault(run) && filterPaths.isEmpty();
  }

  private boolean isDefault(Invocation run) {
    return chosen() == 0 && match == null && run.configuration().skips().isEmpty();
  }

  private int chosen() {
    return Collections.frequency(List.of(day, week, month, todo, name != null), true);
  }

  /** The header titles a plain list, and stands alone above sections that have titles. */
  private static List<Agenda.Section> headed(String header, List<Agenda.Section> sections) {
    if (header.isEmpty()) {
      return sections;
    }
    if (sections.size() == 1 && sections.get(0).title().isEmpty()) {
      return List.of(new Agenda.Section(header, sections.get(0).entries()));
    }
    List<Agenda.Section> headed = new ArrayList<>(sections);
    headed.add(0, new Agenda.Section(header, List.of()));
    return headed;
  }

  /** Takes the next word even if it looks like an option, as the match {@code -home} does. */
  static final class AnyWord implements CommandLine.IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
      if (args.isEmpty()) {
        throw new CommandLine.ParameterException(
            command.commandLine(), "--match needs a match, such as +work-boss");
      }
      option.setValue(args.pop());
    }
  }
}
