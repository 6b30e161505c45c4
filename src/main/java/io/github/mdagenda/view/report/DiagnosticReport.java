package io.github.mdagenda.view.report;

import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.DisplayWidth;
import io.github.mdagenda.core.text.Strings;
import java.util.List;

/** Diagnostics as a compiler prints them: the place and cause, then the line with a caret. */
public final class DiagnosticReport {
  private DiagnosticReport() {}

  public static String of(List<Diagnostic> diagnostics) {
    StringBuilder text = new StringBuilder();
    for (Diagnostic diagnostic : diagnostics) {
      text.append(Strings.printable(diagnostic.summary())).append('\n');
      if (!diagnostic.excerpt().isEmpty()) {
        String excerpt = Strings.printable(diagnostic.excerpt());
        int caret = DisplayWidth.of(excerpt.substring(0, diagnostic.caret()));
        text.append("  | ")
            .append(excerpt)
            .append("\n  | ")
            .append(" ".repeat(caret))
            .append("^\n");
      }
    }
    return text.toString();
  }
}
