package io.github.mdagenda.bot.forge;

import io.github.mdagenda.workspace.files.FileTree;
import java.util.List;

/**
 * A commit on the server. Its files are fetched only as they are read.
 *
 * @param messages its own, and then those of the latest commits before it
 */
public record Revision(String commit, List<String> messages, FileTree tree) {
  public String message() {
    return messages.get(0);
  }
}
