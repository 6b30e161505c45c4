package io.github.mdagenda.view.merge;

import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Severity;
import java.io.IOException;

/** A file that should hold another run's agenda does not. */
final class MalformedAgendaException extends IOException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  MalformedAgendaException(String file, int line, int column, String problem) {
    super(file + ":" + line + ":" + column + ": " + problem);
    this.diagnostic = new Diagnostic(file, line, column, Severity.ERROR, problem, "", 0);
  }

  /** The fault as a diagnostic, for a caller that goes on with the other files. */
  Diagnostic diagnostic() {
    return diagnostic;
  }
}
