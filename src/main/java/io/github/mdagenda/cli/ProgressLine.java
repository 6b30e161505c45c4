package io.github.mdagenda.cli;

import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.workspace.files.DocumentLoader;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Shows on one line of a terminal how far a run over many files is, whenever the run has printed
 * nothing for a while. The line is wiped before any other output, and at the end.
 */
final class ProgressLine implements DocumentLoader.Listener, AutoCloseable {
  private static final long QUIET_MILLIS = 500;
  private static final long PAUSE_MILLIS = 100;
  private static final String WIPE = "\r\033[K";

  private final PrintWriter terminal;
  private final LongSupplier millis;
  private final long start;
  private long lastOutput;
  private int read;
  private int files;
  private boolean shown;
  private boolean midLine;
  private @Nullable Timer timer;

  ProgressLine(PrintWriter terminal, LongSupplier millis) {
    this.terminal = terminal;
    this.millis = millis;
    this.start = millis.getAsLong();
    this.lastOutput = start;
  }

  /** Keeps the line up to date until it is closed. */
  synchronized void keepDrawing() {
    timer = new Timer("progress", true);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            draw();
          }
        },
        QUIET_MILLIS,
        PAUSE_MILLIS);
  }

  /** The bot reads its files again after a commit, and then the count starts anew. */
  @Override
  public synchronized void readOneOf(int total) {
    read = read == files ? 1 : read + 1;
    files = total;
  }

  synchronized void draw() {
    long now = millis.getAsLong();
    if (files == 0 || midLine || now - lastOutput < QUIET_MILLIS) {
      return;
    }
    String status =
        read < files
            ? "Reading " + read + " of " + files + " files"
            : "Read "
                + Strings.count(files, "file")
                + ", working for "
                + (now - start) / 1000
                + " s";
    terminal.append(WIPE + status).flush();
    shown = true;
  }

  /** A writer to {@code target} whose text never meets the line. */
  PrintWriter around(PrintWriter target) {
    return new PrintWriter(
        new Writer() {
          @Override
          public void write(char[] text, int from, int length) {
            print(target, new String(text, from, length));
          }

          @Override
          public void flush() {
            target.flush();
          }

          @Override
          public void close() {
            target.close();
          }
        });
  }

  @Override
  public synchronized void close() {
    files = 0;
    wipe();
    if (timer != null) {
      timer.cancel();
    }
  }

  private synchronized void print(PrintWriter target, String text) {
    if (!text.isEmpty()) {
      wipe();
      target.append(text).flush();
      midLine = !text.endsWith("\n");
      lastOutput = millis.getAsLong();
    }
  }

  private void wipe() {
    if (shown) {
      terminal.append(WIPE).flush();
      shown = false;
    }
  }
}
