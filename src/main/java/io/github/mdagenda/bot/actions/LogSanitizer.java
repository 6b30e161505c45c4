package io.github.mdagenda.bot.actions;

import io.github.mdagenda.core.text.Strings;

/** Makes text safe for a log that the runner reads for commands. */
public record LogSanitizer(String secret) {

  /** {@code text} on one line, without the secret and without anything that the runner obeys. */
  public String line(String text) {
    String line = Strings.printable(secret.isEmpty() ? text : text.replace(secret, "***"));
    // The old form of command counts anywhere in a line, the new one after leading blanks.
    return line.replace("##[", "## [").replaceFirst("^([\\h\\p{Z}]*):(?=:)", "$1: ");
  }
}
