package io.github.mdagenda.markdown;

import io.github.mdagenda.text.Diagnostic;
import io.github.mdagenda.text.Severity;
import io.github.mdagenda.text.SourceFile;
import java.util.ArrayList;
import java.util.List;

/** Collects the diagnostics of one file. */
final class Problems {
  private final SourceFile source;
  private final List<Diagnostic> found;

  Problems(SourceFile source) {
    this.source = source;
    this.found = new ArrayList<>(source.diagnostics());
  }

  void error(int offset, String message) {
    add(Severity.ERROR, offset, message);
  }

  void warning(int offset, String message) {
    add(Severity.WARNING, offset, message);
  }

  List<Diagnostic> all() {
    return List.copyOf(found);
  }

  private void add(Severity severity, int offset, String message) {
    found.add(source.diagnostic(severity, offset, message));
    Limit.PROBLEMS.check(found.size());
  }
}
