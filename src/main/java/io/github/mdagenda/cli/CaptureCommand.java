package io.github.mdagenda.cli;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.UnencodableException;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.edit.move.Capture;
import io.github.mdagenda.format.DocumentReaders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Adds a task to the notes file. */
@Command(
    name = "capture",
    description = "Append a task to the notes file, from the arguments or through the editor.")
final class CaptureCommand implements Callable<Integer> {
  private final Shell shell;

  @Parameters(
      paramLabel = "WORD",
      description =
          "The task. With - it is read from standard input, and with none the editor opens.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description = "Append to this file instead of default-notes-file.")
  private @Nullable String file;

  @Option(
      names = {"--date", "--scheduled"},
      paramLabel = "DATE",
      description = "Its reminder: 2026-02-10[ 09:00], today or tomorrow.")
  private String reminder = "";

  @Option(
      names = "--deadline",
      paramLabel = "DATE",
      description = "Its deadline, in the same form.")
  private String deadline = "";

  @Option(
      names = "--label",
      paramLabel = "NAME",
      split = ",",
      description = "Its labels, or Org tags.")
  private List<String> labels = new ArrayList<>();

  @Option(names = "--edit", description = "Open the editor even though the task is given.")
  private boolean edit;

  @Mixin private CommonOptions common;

  CaptureCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException, InterruptedException, UnencodableException {
    Invocation run = common.openWithoutPlainDates(shell);
    String path = file != null ? file : run.configuration().notesFile();
    if (path == null) {
      throw new UsageException(
          "there is no notes file; give --file, or set default-notes-file in ~/.config/mdagenda/config.toml");
    }
    String note =
        words.equals(List.of("-"))
            ? SourceFile.decode("", shell.in().readAllBytes()).text()
            : String.join(" ", words);
    if (note.isBlank() && !words.isEmpty()) {
      throw new UsageException("the note is empty");
    }
    String lines = capture(run, note).linesFor(run.readOrNew(path), run::parse);
    if (edit || words.isEmpty()) {
      throughEditor(run, path, lines);
    } else {
      append(run, path, lines);
    }
    return ExitCode.FINE;
  }

  private void throughEditor(Invocation run, String path, String template)
      throws IOException, InterruptedException, UnencodableException {
    ExternalEditor editor = ExternalEditor.of(run.configuration().editor(), shell);
    Path draft =
        Files.createTempFile("mdagenda-capture-", DocumentReaders.isOrg(path) ? ".org" : ".md");
    // An empty draft lets people, and scripts that stand in for the editor, write as they like.
    Files.writeString(draft, words.isEmpty() ? "" : template);
    try {
      editor.edit(draft);
      String note = SourceFile.decode("", Files.readAllBytes(draft)).text();
      if (note.isBlank()) {
        shell.tell("nothing was captured, because the draft is empty");
      } else {
        append(
            run,
            path,
            (words.isEmpty() ? capture(run, note) : new Capture(note, "", "", List.of()))
                .linesFor(run.readOrNew(path), run::parse));
      }
      Files.delete(draft);
    } finally {
      if (Files.exists(draft) && Files.size(draft) > 0) {
        shell.tell("your draft is kept in " + draft);
      } else {
        Files.deleteIfExists(draft);
      }
    }
  }

  private Capture capture(Invocation run, String note) {
    LocalDate today = run.today();
    return new Capture(
        note,
        when("--date", reminder, today),
        when("--deadline", deadline, today),
        labels.stream().map(String::strip).filter(label -> !label.isEmpty()).toList());
  }

  private void append(Invocation run, String path, String lines)
      throws IOException, UnencodableException {
    FileEdit.underLock(() -> write(run, path, lines));
  }

  private int write(Invocation run, String path, String lines)
      throws IOException, UnencodableException {
    Document notes = run.readOrNew(path);
    Capture.Result result = Capture.append(notes, lines, run::parse);
    byte[] before = notes.source().bytes();
    byte[] after = result.notes().source().bytes();
    if (Arrays.mismatch(before, after) == before.length) {
      // Unlike replacing the file, appending cannot undo what another program adds meanwhile.
      run.folder().append(path, Arrays.copyOfRange(after, before.length, after.length));
    } else {
      run.folder().replace(path, before, after);
    }
    run.warn(
        result.notes().diagnostics().stream()
            .filter(problem -> problem.line() >= result.line())
            .toList());
    shell.out().println("Captured at " + Strings.printable(notes.path()) + ":" + result.line());
    return ExitCode.FINE;
  }

  private static String when(String option, String value, LocalDate today) {
    if (value.isEmpty()) {
      return "";
    }
    String[] parts = value.split("[ T]", 2);
    String day = DayParser.parse(option, parts[0], today).toString();
    if (parts.length == 2 && !parts[1].matches("(?:[01]\\d|2[0-3]):[0-5]\\d")) {
      throw UsageException.badValue(option, "a time such as 09:00", parts[1]);
    }
    return parts.length == 1 ? day : day + " " + parts[1];
  }
}
