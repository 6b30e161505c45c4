package io.github.mdagenda.view.merge;

import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Severity;
import java.io.IOException;

/** A file that should hold another run's agenda does not. */
public final class MalformedAgendaException extends IOException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final int line;
  private final int column;
  private final String problem;

  MalformedAgendaException(String file, int line, int column, String problem) {
    super(file + ":" + line + ":" + column + ": " + problem);
    this.file = file;
    this.line = line;
    this.column = column;
    this.problem = problem;
  }

  /** For callers that go on with the other files. */
  public Diagnostic diagnostic() {
    return new Diagnostic(file, line, column, Severity.ERROR, problem, "", 0);
  }
}
