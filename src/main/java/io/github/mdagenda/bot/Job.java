package io.github.mdagenda.bot;

import io.github.mdagenda.bot.reminder.ListedTasks;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.Lapse;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.edit.upkeep.Upkeep;
import io.github.mdagenda.workspace.config.Setting;
import io.github.mdagenda.workspace.files.FileTree;
import io.github.mdagenda.workspace.files.Loader;
import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.List;

/**
 * What one run is given.
 *
 * @param checkout the files at hand, named from the top of the repository
 * @param commit what was checked out; empty if that is unknown
 * @param merged the entries of other repositories' agendas
 */
public record Job(
    Rules rules,
    ZonedDateTime now,
    Occasion occasion,
    FileTree checkout,
    String commit,
    List<Entry> merged) {

  /** Reads {@code files}, which are those of {@code revision}, by this job's rules. */
  Reading read(FileTree files, String revision) throws IOException {
    Documents documents = Loader.load(files, rules.selection(), rules.readOptions());
    Upkeep.Options options =
        new Upkeep.Options(
            rules.isOn(Setting.COOKIES), rules.isOn(Setting.CODE_EXPORT), files::mayReach);
    return new Reading(
        this, files, revision, documents, Upkeep.of(documents, options), new ListedTasks(lapse()));
  }

  Lapse lapse() {
    return Lapse.on(now.toLocalDate());
  }
}
