package io.github.mdagenda.cli;

import io.github.mdagenda.workspace.files.DocumentLoader;
import java.io.PrintWriter;
import java.util.function.LongSupplier;

/** Counts the files of a long run on one line of a terminal, and wipes that line when it closes. */
final class ProgressLine implements DocumentLoader.Listener, AutoCloseable {
  private static final long QUIET_MILLIS = 500;
  private static final long PAUSE_MILLIS = 100;
  private static final String WIPE = "\r\033[K";

  private final PrintWriter terminal;
  private final LongSupplier millis;
  private long next;
  private int read;
  private boolean shown;

  ProgressLine(PrintWriter terminal, LongSupplier millis) {
    this.terminal = terminal;
    this.millis = millis;
    this.next = millis.getAsLong() + QUIET_MILLIS;
  }

  @Override
  public synchronized void readOneOf(int files) {
    read++;
    long now = millis.getAsLong();
    if (now >= next && read < files) {
      terminal.append(WIPE + "Reading " + read + " of " + files + " files").flush();
      next = now + PAUSE_MILLIS;
      shown = true;
    }
  }

  @Override
  public synchronized void close() {
    if (shown) {
      terminal.append(WIPE).flush();
    }
  }
}
