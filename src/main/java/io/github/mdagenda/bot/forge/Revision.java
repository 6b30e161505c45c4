package io.github.mdagenda.bot.forge;

import io.github.mdagenda.workspace.files.FileTree;

/** A commit on GitHub. Its files are fetched only as they are read. */
public record Revision(String commit, String message, FileTree tree) {}
