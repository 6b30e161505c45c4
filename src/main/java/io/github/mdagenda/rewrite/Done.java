package io.github.mdagenda.rewrite;

import io.github.mdagenda.markdown.Expression;
import io.github.mdagenda.markdown.MarkdownDocument;
import io.github.mdagenda.markdown.Task;
import io.github.mdagenda.outline.Box;
import io.github.mdagenda.outline.Document;
import io.github.mdagenda.outline.Item;
import io.github.mdagenda.outline.Notation;
import io.github.mdagenda.outline.Series;
import io.github.mdagenda.text.Edit;
import io.github.mdagenda.text.Range;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;

/** Finishes an item the way its notation's own tool would. */
public final class Done {
  private Done() {}

  /**
   * The edits that finish an open item, or one occurrence of a repeating item.
   *
   * @param occurrence the latest day that is being finished
   * @param now when it was finished, on the wall clock
   */
  public static List<Edit> edits(
      Document document, Item item, LocalDate occurrence, LocalDateTime now) {
    if (!(document instanceof MarkdownDocument markdown)) {
      return OrgDone.edits(document, item, now);
    }
    Task task = markdown.tasks().get(markdown.items().indexOf(item));
    Expression expression = task.expression();
    if (expression != null) {
      return MdexprDone.edits(markdown, task, expression, occurrence);
    }
    return item.notation() == Notation.LOGSEQ
        ? LogseqDone.edits(markdown.source(), task, now)
        : NotationDone.edits(markdown.source(), task, now.toLocalDate());
  }

  static Edit tick(Box box) {
    return new Edit(new Range(box.offset(), box.offset() + 1), "x");
  }

  /** The occurrence that finishing means today: the latest that has arrived, else the next. */
  public static LocalDate currentOccurrence(Item item, LocalDate today) {
    List<Series> series =
        item.timestamps().stream().map(timestamp -> new Series(item, timestamp)).toList();
    return series.stream()
        .flatMap(days -> days.upTo(today).stream())
        .max(Comparator.naturalOrder())
        .or(
            () ->
                series.stream()
                    .flatMap(days -> days.first().stream())
                    .min(Comparator.naturalOrder()))
        .orElse(today);
  }
}
