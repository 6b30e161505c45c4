package io.github.mdagenda.cli;

import static java.util.Objects.requireNonNull;

import io.github.mdagenda.core.text.SpellingSuggester;
import io.github.mdagenda.core.text.UsageException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The entry point. {@link CommandLineBuilder} finds the command, which reads its files through an
 * {@link Invocation}. Tests call {@link #run} with a {@link Shell} of their own.
 */
public final class Main {
  private static final List<String> ROOT_OPTIONS = List.of("-h", "--help", "-v", "-V", "--version");

  private Main() {}

  public static void main(String[] args) throws IOException {
    Thread.setDefaultUncaughtExceptionHandler(new OutOfMemoryHandler());
    StandardOutput out = new StandardOutput();
    Shell shell = HostProcess.shell(out);
    int code = run(shell, HostProcess.arguments(args));
    Optional<String> loss = out.loss();
    if (loss.isPresent()) {
      shell.tell("the output could not be written: " + loss.get());
      code = ExitCode.FAILURE;
    }
    // From Java 21 on, exit first searches the jar for a logger.
    if (code != ExitCode.FINE) {
      System.exit(code);
    }
  }

  /** Runs one command and returns its exit code. */
  public static int run(Shell shell, String... args) {
    if (!shell.showsProgress()) {
      return dispatch(shell, args);
    }
    try (ProgressLine line = new ProgressLine(shell.err(), shell.clock()::millis)) {
      line.keepDrawing();
      return dispatch(shell.showing(line), args);
    }
  }

  private static int dispatch(Shell shell, String... args) {
    List<String> words = new ArrayList<>(List.of(args));
    if (!words.isEmpty() && words.get(0).equals("help")) {
      words.remove(0);
      words.add("--help");
    }
    boolean aboutAll = !words.isEmpty() && ROOT_OPTIONS.contains(words.get(0));
    if (!aboutAll) {
      putCommandFirst(words);
    }
    try {
      AgendaCommand agenda = new AgendaCommand(shell);
      return words.get(0).equals("agenda")
              && agenda.takeAll(new PlainArguments(words.subList(1, words.size())))
          ? call(shell, agenda)
          : CommandLineBuilder.execute(
              shell,
              aboutAll || words.get(0).equals("completion")
                  ? CommandLineBuilder.NAMES
                  : words.subList(0, 1),
              words);
    } finally {
      shell.out().flush();
      shell.err().flush();
    }
  }

  /** Moves the command before any common options, or adds the default one. */
  private static void putCommandFirst(List<String> words) {
    int at = 0;
    while (at < words.size()
        && List.of("--now", "--timezone", "--config").contains(words.get(at))) {
      at += 2;
    }
    boolean named =
        at < words.size()
            && (CommandLineBuilder.NAMES.contains(words.get(at)) || words.get(at).equals("files"));
    words.add(0, named ? words.remove(at) : "agenda");
  }

  private static int call(Shell shell, AgendaCommand agenda) {
    try {
      return agenda.call();
    } catch (IOException | RuntimeException e) {
      return report(shell, e);
    }
  }

  /** Says why a command failed, and returns the exit code. */
  static int report(Shell shell, Exception e) {
    explain(e).lines().forEach(shell::tell);
    return e instanceof UsageException ? ExitCode.USAGE : ExitCode.FAILURE;
  }

  static String explain(Exception e) {
    if (OutOfMemoryHandler.isCauseOf(e)) {
      return OutOfMemoryHandler.ADVICE;
    }
    if (e instanceof UncheckedIOException wrapper) {
      return explain(requireNonNull(wrapper.getCause()));
    }
    if (e instanceof NoSuchFileException missing) {
      return missing.getFile()
          + ": no such file or folder"
          + SpellingSuggester.suggestion(missing.getFile(), CommandLineBuilder.NAMES);
    }
    if (e instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied";
    }
    if (e instanceof RuntimeException && !(e instanceof UsageException)) {
      return "a fault in mdagenda, " + e + "; please report it with the output of --verbose debug";
    }
    return Objects.requireNonNullElse(e.getMessage(), e.toString());
  }
}
