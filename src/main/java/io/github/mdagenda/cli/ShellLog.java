package io.github.mdagenda.cli;

import io.github.mdagenda.bot.actions.LogSanitizer;
import io.github.mdagenda.bot.forge.Annotation;
import io.github.mdagenda.bot.forge.Log;
import java.util.List;

/** The bot's log in a shell: what it does on stdout, and what went wrong on stderr. */
record ShellLog(Shell shell, LogSanitizer inert) implements Log {
  @Override
  public void info(String message) {
    shell.out().println(inert.line(message));
    shell.out().flush();
  }

  @Override
  public void warning(String message) {
    complain("mdagenda: warning: " + message);
  }

  @Override
  public void error(String message) {
    complain("mdagenda: " + message);
  }

  @Override
  public void annotate(List<Annotation> annotations) {
    annotations.forEach(
        note ->
            complain(
                note.file()
                    + ":"
                    + note.line()
                    + ": "
                    + note.severity().word()
                    + ": "
                    + note.message()));
  }

  void complain(String line) {
    shell.err().println(inert.line(line));
    shell.err().flush();
  }
}
