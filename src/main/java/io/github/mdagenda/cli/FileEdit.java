package io.github.mdagenda.cli;

import io.github.mdagenda.core.text.UnencodableException;
import io.github.mdagenda.workspace.files.WriteLock;
import java.io.IOException;

/** The part of a command that reads files and writes them back. It returns an exit code. */
@FunctionalInterface
interface FileEdit {
  int run() throws IOException, UnencodableException;

  /** Runs {@code edit} while no other command changes files, so that neither undoes the other. */
  static int underLock(FileEdit edit) throws IOException, UnencodableException {
    WriteLock lock = WriteLock.acquire();
    try {
      return edit.run();
    } finally {
      lock.release();
    }
  }
}
