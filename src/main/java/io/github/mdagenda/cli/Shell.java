package io.github.mdagenda.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.workspace.files.DocumentLoader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The process's surroundings, passed in so that tests run whole commands without starting one.
 *
 * @param bytes where {@code out} goes, for a result that may not be UTF-8
 * @param folder the absolute working folder
 * @param terminal whether a person is looking at {@code out}
 * @param errorTerminal whether a person is looking at {@code err}
 * @param progress is told of each file that a command reads
 */
public record Shell(
    InputStream in,
    PrintWriter out,
    OutputStream bytes,
    PrintWriter err,
    Map<String, String> environment,
    Path folder,
    Clock clock,
    boolean terminal,
    boolean errorTerminal,
    DocumentLoader.Listener progress) {
  /** Surroundings in which nobody follows the reading of files. */
  public Shell(
      InputStream in,
      PrintWriter out,
      OutputStream bytes,
      PrintWriter err,
      Map<String, String> environment,
      Path folder,
      Clock clock,
      boolean terminal,
      boolean errorTerminal) {
    this(in, out, bytes, err, environment, folder, clock, terminal, errorTerminal, files -> {});
  }

  Shell showing(ProgressLine line) {
    return new Shell(
        in,
        line.around(out),
        bytes,
        line.around(err),
        environment,
        folder,
        clock,
        terminal,
        errorTerminal,
        line);
  }

  /** The variable's value, unless it is unset or empty. */
  Optional<String> variable(String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
  }

  /** Prints a result that may be long. Only a terminal needs it to pass through {@link #out}. */
  void print(List<String> pieces) throws IOException {
    if (showsProgress()) {
      pieces.forEach(out::print);
      return;
    }
    out.flush();
    for (String piece : pieces) {
      bytes.write(piece.getBytes(UTF_8));
    }
  }

  /** Prints one line on standard error, after the program's name and safe for a terminal. */
  void tell(String message) {
    err.println("mdagenda: " + Strings.printable(message));
  }

  boolean usesColour() {
    return terminal && variable("NO_COLOR").isEmpty() && obeysEscapes();
  }

  boolean showsProgress() {
    return errorTerminal && obeysEscapes();
  }

  private boolean obeysEscapes() {
    return !variable("TERM").orElse("").equals("dumb");
  }
}
