package io.github.mdagenda.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;

/** Ends the process with one line when any of its threads runs out of memory. */
final class OutOfMemoryHandler implements Thread.UncaughtExceptionHandler {
  static final String ADVICE =
      "out of memory; read fewer files, or give Java more, as with JAVA_TOOL_OPTIONS=-Xmx2g";

  // These are made beforehand, since other threads may still hold all the memory there is.
  private final byte[] message = ("mdagenda: " + ADVICE + "\n").getBytes(UTF_8);
  private final OutputStream err = new FileOutputStream(FileDescriptor.err);
  private final Runtime runtime = Runtime.getRuntime();

  /** Whether {@code failure} is a lack of memory, or follows from one. */
  static boolean isCauseOf(Throwable failure) {
    Throwable cause = failure.getCause();
    return failure instanceof OutOfMemoryError || (cause != null && isCauseOf(cause));
  }

  @Override
  public synchronized void uncaughtException(Thread thread, Throwable failure) {
    if (!isCauseOf(failure)) {
      failure.printStackTrace(new PrintStream(err, true, UTF_8));
      return;
    }
    try {
      err.write(message);
    } catch (IOException unwritable) {
      // The exit code still reports the failure.
    }
    runtime.halt(ExitCode.FAILURE);
  }
}
