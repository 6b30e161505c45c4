package io.github.mdagenda.edit.upkeep;

import io.github.mdagenda.core.task.Checklist;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.markdown.CookieFinder;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.expression.Expression;
import io.github.mdagenda.format.markdown.expression.Library;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Keeps the {@code todo} markers and the cookies of one Markdown file true. */
final class ProgressUpdater {
  private final SourceFile source;
  private final CheckboxCounter counter;
  private final RewriteCollector rewrites;
  private final Set<Checklist> listed = new HashSet<>();

  private ProgressUpdater(
      MarkdownDocument document, Documents documents, RewriteCollector rewrites) {
    this.source = document.source();
    this.counter = new CheckboxCounter(document, documents);
    this.rewrites = rewrites;
  }

  static void update(Documents documents, boolean withCookies, RewriteCollector rewrites) {
    for (Document document : documents.all()) {
      if (document instanceof MarkdownDocument markdown) {
        List<Expression> markers =
            markdown.uses(Library.TODO)
                ? markdown.expressions().stream()
                    .filter(e -> e.is(Library.TODO) && !e.arguments().isEmpty())
                    .toList()
                : List.of();
        List<Range> cookies = withCookies ? CookieFinder.in(markdown) : List.of();
        if (!markers.isEmpty() || !cookies.isEmpty()) {
          ProgressUpdater progress = new ProgressUpdater(markdown, documents, rewrites);
          markers.forEach(progress::updateMarker);
          cookies.forEach(progress::updateCookie);
        }
      }
    }
  }

  private void updateMarker(Expression marker) {
    Optional<ProgressFormat> format = ProgressFormat.of(marker.arguments());
    int offset = marker.range().start();
    if (format.isEmpty()) {
      report(
          Severity.ERROR,
          offset,
          "cannot read this progress marker; write {0% todo}$, {/ todo}$ or {bar todo}$");
      return;
    }
    Block target = marker.target();
    Checklist checklist = count(target == null ? offset : target.range().start());
    if (checklist.total() == 0) {
      report(Severity.WARNING, offset, "this progress marker has no checkboxes under it");
    }
    String text = format.get().show(checklist);
    // A formatter may have broken the line inside the marker.
    if (!Strings.squeeze(marker.arguments()).equals(text)) {
      boolean touchesCommand =
          !Strings.isBlank(source.text().charAt(marker.argumentsRange().end()));
      rewrites.edit(source, new Edit(marker.argumentsRange(), touchesCommand ? text + " " : text));
    }
  }

  /** With no boxes under it, a {@code [1/3]} is more likely "part one of three", and stays. */
  private void updateCookie(Range cookie) {
    String old = source.text(cookie);
    Checklist checklist = count(cookie.start());
    if (checklist.total() > 0) {
      ProgressFormat format = old.endsWith("%") ? ProgressFormat.PERCENT : ProgressFormat.FRACTION;
      rewrites.edit(source, new Edit(cookie, format.show(checklist)));
    } else if (old.length() == 1) {
      report(Severity.WARNING, cookie.start() - 1, "this cookie has no checkboxes under it");
    }
  }

  private Checklist count(int offset) {
    Checklist checklist = counter.beneath(offset);
    if (checklist.total() > 0 && listed.add(checklist)) {
      rewrites.checklist(checklist);
    }
    return checklist;
  }

  private void report(Severity severity, int offset, String message) {
    rewrites.report(source.diagnostic(severity, offset, message));
  }
}
