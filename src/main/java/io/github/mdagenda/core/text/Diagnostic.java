package io.github.mdagenda.core.text;

import java.util.Comparator;

/**
 * A problem at a place in a file.
 *
 * @param line from 1
 * @param column from 1, in code points
 * @param excerpt the text around the place, or empty when the problem is with the whole file
 * @param caret the offset in {@code excerpt} that the problem is at
 */
public record Diagnostic(
    String file,
    int line,
    int column,
    Severity severity,
    String message,
    String excerpt,
    int caret) {
  public static final Comparator<Diagnostic> BY_PLACE =
      (one, other) -> {
        // Comparator.comparing makes classes at run time, which every start would pay for.
        int order = one.file.compareTo(other.file);
        order = order != 0 ? order : Integer.compare(one.line, other.line);
        return order != 0 ? order : Integer.compare(one.column, other.column);
      };

  /** A problem with a file as a whole. */
  public static Diagnostic ofFile(String file, Severity severity, String message) {
    return new Diagnostic(file, 1, 1, severity, message, "", 0);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The one-line form, such as {@code README.md:9:14: error: …}. */
  public String summary() {
    return file + ":" + line + ":" + column + ": " + severity.word() + ": " + message;
  }
}
