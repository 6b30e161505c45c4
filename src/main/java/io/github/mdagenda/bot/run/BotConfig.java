package io.github.mdagenda.bot.run;

import io.github.mdagenda.bot.post.AgendaOverview;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.view.query.Match;
import io.github.mdagenda.view.query.View;
import io.github.mdagenda.view.query.ViewFactory;
import io.github.mdagenda.workspace.config.Configuration;
import io.github.mdagenda.workspace.config.Setting;
import io.github.mdagenda.workspace.files.FileSelection;
import io.github.mdagenda.workspace.files.FileTree;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The configuration, checked before the first request so that a typo changes nothing. */
public final class BotConfig {
  private final Configuration configuration;
  private final FileSelection selection;
  private final @Nullable Match match;
  private final List<View> views;

  /**
   * Checks {@code configuration}.
   *
   * @throws UsageException if a match, a view or the calendar's path is faulty
   */
  public BotConfig(Configuration configuration, FileSelection selection) {
    this.configuration = configuration;
    this.selection = selection;
    String search = configuration.settings().text(Setting.MATCH);
    this.match = search.isEmpty() ? null : Match.parse(search, "match");
    this.views =
        configuration.settings().list(Setting.VIEWS).stream()
            .map(name -> new ViewFactory(configuration.views(), configuration.skips()).named(name))
            .toList();
    String calendar = configuration.settings().text(Setting.CALENDAR_FILE);
    // The file is replaced whole, so it must not be one that a person wrote.
    if (!calendar.isEmpty() && (FileTree.isOffLimits(calendar) || !calendar.endsWith(".ics"))) {
      throw new UsageException(
          "calendar-file accepts a path inside the repository that ends in .ics, not \""
              + calendar
              + "\"");
    }
  }

  public boolean isOn(Setting setting) {
    return configuration.settings().isOn(setting);
  }

  public int count(Setting setting) {
    return configuration.settings().count(setting);
  }

  public String text(Setting setting) {
    return configuration.settings().text(setting);
  }

  public List<String> list(Setting setting) {
    return configuration.settings().list(setting);
  }

  public String label() {
    return text(Setting.LABEL);
  }

  public boolean updatesFiles() {
    return !text(Setting.UPDATES).equals("off");
  }

  public FileSelection selection() {
    return selection;
  }

  public ReadOptions readOptions() {
    return configuration.readOptions();
  }

  Set<Notation> notations() {
    return configuration.settings().notations();
  }

  List<View> views() {
    return views;
  }

  /** Which of the tasks in {@code documents} may get an issue. */
  Predicate<Task> wanted(Documents documents, LocalDateTime now) {
    return match == null ? task -> true : match.tasks(documents, now)::contains;
  }

  /** Whether {@code fail-on} is only about what a pull request brings in. */
  public boolean failsOnlyOnNew() {
    return text(Setting.FAIL_ON).startsWith("new-");
  }

  public boolean failsOnOverdue() {
    return text(Setting.FAIL_ON).endsWith("overdue");
  }

  /** Whether {@code fail-on} fails any run that found this. */
  public boolean failsOn(AgendaOverview found) {
    boolean errors = found.errors() > 0;
    return switch (text(Setting.FAIL_ON)) {
      case "error" -> errors;
      case "overdue" -> errors || !found.groups().overdue().isEmpty();
      default -> false;
    };
  }
}
