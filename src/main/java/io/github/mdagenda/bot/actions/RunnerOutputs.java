package io.github.mdagenda.bot.actions;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mdagenda.bot.RunOutcome;
import io.github.mdagenda.core.text.Hashes;
import io.github.mdagenda.view.report.JsonReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;
import java.util.stream.Stream;

/** Hands a run's outcome to the runner: the job summary, the outputs and the agenda's file. */
public final class RunnerOutputs {
  /** In the workspace, the one folder that a container and later steps both see by one name. */
  private static final String FOLDER = "mdagenda-output";

  private final RunnerEnvironment runner;
  private final Path workspace;

  public RunnerOutputs(RunnerEnvironment runner, Path workspace) {
    this.runner = runner;
    this.workspace = workspace;
  }

  /**
   * Publishes {@code outcome}. The file is named after {@code label}, which two steps differ in.
   */
  public void publish(RunOutcome outcome, String label) throws IOException {
    append("GITHUB_STEP_SUMMARY", outcome.summary().get() + "\n");
    String name = (label.matches("[\\w-]+") ? label : Hashes.of(8, label)) + ".json";
    append(
        "GITHUB_OUTPUT",
        """
        overdue=%s
        due-today=%s
        opened=%s
        closed=%s
        commit=%s
        agenda-file=%s
        """
            .formatted(
                outcome.overdue(),
                outcome.dueToday(),
                array(outcome.opened()),
                array(outcome.closed()),
                outcome.commit(),
                FOLDER + "/" + name));
    Path folder = workspace.resolve(FOLDER);
    if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
        throw new IOException(
            FOLDER + " is in the way: the action needs that name for a folder of its own");
      }
      giveAway(Files.createDirectory(folder));
      write(folder.resolve(".gitignore"), "*\n");
    }
    write(
        folder.resolve(name),
        JsonReport.of(outcome.agenda(), runner.repository(), outcome.links()));
  }

  /** Whether the workspace holds nothing, or only what an earlier step of this action left. */
  public boolean isWorkspaceEmpty() throws IOException {
    try (Stream<Path> entries = Files.list(workspace)) {
      return entries.allMatch(entry -> entry.endsWith(FOLDER));
    }
  }

  /** Makes the file anew, so that a link that a pull request put in its place is not followed. */
  private void write(Path file, String text) throws IOException {
    Files.deleteIfExists(file);
    giveAway(Files.writeString(file, text, StandardOpenOption.CREATE_NEW));
  }

  /** The container runs as root, and a later step or job must be able to delete what it leaves. */
  private void giveAway(Path path) throws IOException {
    PosixFileAttributeView view =
        Files.getFileAttributeView(path, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
    if (view != null) {
      PosixFileAttributes wanted = Files.readAttributes(workspace, PosixFileAttributes.class);
      if (Files.getAttribute(path, "unix:uid").equals(0)
          && !view.getOwner().equals(wanted.owner())) {
        view.setOwner(wanted.owner());
        view.setGroup(wanted.group());
      }
    }
  }

  private void append(String variable, String text) throws IOException {
    if (!runner.variable(variable).isEmpty()) {
      Files.write(
          Path.of(runner.variable(variable)),
          text.getBytes(UTF_8),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    }
  }

  private static String array(List<Integer> numbers) {
    return numbers.toString().replace(" ", "");
  }
}
