package io.github.mdagenda.cli;

import io.github.mdagenda.core.text.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The user's text editor.
 *
 * @param command for the shell; the file goes in place of <code>{}</code>, or at the end
 */
record ExternalEditor(String command, Shell shell) {
  /**
   * The configured editor, else that of the environment, else vi where a person is there to use it.
   */
  static ExternalEditor of(@Nullable String configured, Shell shell) {
    return Optional.ofNullable(configured)
        .or(() -> shell.variable("VISUAL"))
        .or(() -> shell.variable("EDITOR"))
        .or(() -> Optional.of("vi").filter(vi -> shell.terminal()))
        .map(command -> new ExternalEditor(command, shell))
        .orElseThrow(
            () ->
                new UsageException(
                    "give the note as arguments, or name an editor in default-editor, VISUAL or EDITOR"));
  }

  /** Opens {@code file} and waits until the editor ends. */
  void edit(Path file) throws IOException, InterruptedException {
    // The path is an argument of the shell, so that none of its characters means anything there.
    String placed = command.replace("'{}'", "{}").replace("\"{}\"", "{}");
    String script = (placed.contains("{}") ? placed : placed + " {}").replace("{}", "\"$1\"");
    ProcessBuilder process =
        new ProcessBuilder("sh", "-c", script, "sh", file.toString())
            .directory(shell.folder().toFile())
            .inheritIO();
    process.environment().putAll(shell.environment());
    int code = process.start().waitFor();
    if (code != 0) {
      throw new IOException(
          "nothing was captured, because the editor, " + command + ", exited with " + code);
    }
  }
}
