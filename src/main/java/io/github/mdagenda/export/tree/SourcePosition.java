package io.github.mdagenda.export.tree;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Severity;

/** Where a node is written. */
public record SourcePosition(Document document, int offset) {
  public int line() {
    return document.source().lineOf(offset);
  }

  public Diagnostic diagnostic(Severity severity, String message) {
    return document.source().diagnostic(severity, offset, message);
  }

  SourcePosition plus(int distance) {
    return new SourcePosition(
        document, Math.min(offset + distance, document.source().text().length()));
  }
}
