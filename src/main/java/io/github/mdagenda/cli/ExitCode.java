package io.github.mdagenda.cli;

import io.github.mdagenda.core.task.Documents;

/** What the process's exit code means. */
final class ExitCode {
  static final int FINE = 0;

  /** {@code check}, {@code --check} or {@code fail-on} found something. */
  static final int FINDINGS = 1;

  static final int USAGE = 2;

  /** GitHub or a file failed. */
  static final int FAILURE = 3;

  private ExitCode() {}

  /** The code of a command that only reads: a failure if any file could not be read. */
  static int afterReading(Documents documents) {
    return documents.unread().isEmpty() ? FINE : FAILURE;
  }
}
