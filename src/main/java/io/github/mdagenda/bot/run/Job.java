package io.github.mdagenda.bot.run;

import io.github.mdagenda.bot.forge.Webhook;
import io.github.mdagenda.bot.owners.Assignees;
import io.github.mdagenda.bot.reminder.ListedTasks;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.LapseRule;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.edit.upkeep.Upkeep;
import io.github.mdagenda.workspace.config.Setting;
import io.github.mdagenda.workspace.files.DocumentLoader;
import io.github.mdagenda.workspace.files.FileTree;
import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What one run is given.
 *
 * @param checkout the files at hand, named from the top of the repository
 * @param commit what was checked out; empty if that is unknown
 * @param merged the entries of other repositories' agendas
 * @param webhook where the digest goes in chat, if anywhere
 */
public record Job(
    BotConfig config,
    ZonedDateTime now,
    RunEvent event,
    FileTree checkout,
    String commit,
    List<Entry> merged,
    @Nullable Webhook webhook,
    DocumentLoader.Listener progress) {

  /**
   * Reads {@code tree}, which is that of {@code revision}, as this job's settings say.
   *
   * @param parsed gives the documents that need no parsing again
   */
  public FileState read(FileTree tree, String revision, Function<String, Optional<Document>> parsed)
      throws IOException {
    Documents documents =
        DocumentLoader.reload(tree, config.selection(), config.readOptions(), parsed, progress);
    Upkeep.Options options =
        new Upkeep.Options(
            config.isOn(Setting.COOKIES), config.isOn(Setting.CODE_EXPORT), tree::mayReach);
    return new FileState(
        this,
        tree,
        revision,
        documents,
        Upkeep.of(documents, options),
        new ListedTasks(lapse()),
        Assignees.read(config.list(Setting.ASSIGNEES), tree));
  }

  LapseRule lapse() {
    return LapseRule.on(now.toLocalDate());
  }
}
