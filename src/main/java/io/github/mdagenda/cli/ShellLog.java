package io.github.mdagenda.cli;

import io.github.mdagenda.bot.actions.LogSanitizer;
import io.github.mdagenda.bot.forge.Annotation;
import io.github.mdagenda.bot.forge.Log;
import java.util.List;

/** The bot's log in a shell: what it does on stdout, and what went wrong on stderr. */
record ShellLog(Shell shell, LogSanitizer sanitizer) implements Log {
  @Override
  public void info(String message) {
    shell.out().println(sanitizer.line(message));
    shell.out().flush();
  }

  @Override
  public void warning(String message) {
    printError("mdagenda: warning: " + message);
  }

  @Override
  public void error(String message) {
    printError("mdagenda: " + message);
  }

  @Override
  public void annotate(List<Annotation> annotations) {
    for (Annotation note : annotations) {
      printError(
          note.file() + ":" + note.line() + ": " + note.severity().word() + ": " + note.message());
    }
  }

  void printError(String line) {
    shell.err().println(sanitizer.line(line));
    shell.err().flush();
  }
}
