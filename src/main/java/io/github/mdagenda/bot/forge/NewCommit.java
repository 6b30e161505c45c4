package io.github.mdagenda.bot.forge;

import io.github.mdagenda.workspace.files.FileChange;
import java.util.List;

/**
 * A commit to make: the files of {@code base}, with {@code changes}.
 *
 * @param parents normally just {@code base}
 */
public record NewCommit(
    Revision base, List<String> parents, String message, List<FileChange> changes) {}
