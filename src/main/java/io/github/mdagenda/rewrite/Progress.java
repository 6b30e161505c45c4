package io.github.mdagenda.rewrite;

import io.github.mdagenda.markdown.Block;
import io.github.mdagenda.markdown.Expression;
import io.github.mdagenda.markdown.Library;
import io.github.mdagenda.markdown.MarkdownDocument;
import io.github.mdagenda.outline.Checklist;
import io.github.mdagenda.outline.Document;
import io.github.mdagenda.outline.Documents;
import io.github.mdagenda.text.Edit;
import io.github.mdagenda.text.Severity;
import io.github.mdagenda.text.SourceFile;
import io.github.mdagenda.text.Strings;
import java.util.Optional;

/** Keeps {@code todo} markers true. */
final class Progress {
  private Progress() {}

  static void update(Documents documents, boolean cookies, Rewrites rewrites) {
    for (Document document : documents.all()) {
      if (document instanceof MarkdownDocument markdown) {
        Tally tally = null;
        for (Expression marker : markdown.expressions()) {
          if (marker.is(Library.TODO) && !marker.arguments().isEmpty()) {
            tally = tally == null ? new Tally(markdown, documents) : tally;
            update(markdown.source(), marker, tally, rewrites);
          }
        }
      }
    }
  }

  private static void update(SourceFile source, Expression marker, Tally tally, Rewrites rewrites) {
    Optional<MarkerForm> form = MarkerForm.of(marker.arguments());
    int offset = marker.range().start();
    if (form.isEmpty()) {
      rewrites.report(
          source.diagnostic(
              Severity.ERROR,
              offset,
              "cannot read this progress marker; write {0% todo}$, {/ todo}$ or {bar todo}$"));
      return;
    }
    Block target = marker.target();
    Checklist checklist = tally.beneath(target == null ? offset : target.range().start());
    if (checklist.total() == 0) {
      rewrites.report(
          source.diagnostic(
              Severity.WARNING, offset, "this progress marker has no checkboxes under it"));
    } else {
      rewrites.checklist(checklist);
    }
    String text = form.get().show(checklist);
    // A formatter may have broken the line inside the marker.
    if (!Strings.squeeze(marker.arguments()).equals(text)) {
      rewrites.edit(source, new Edit(marker.argumentsRange(), text));
    }
  }
}
