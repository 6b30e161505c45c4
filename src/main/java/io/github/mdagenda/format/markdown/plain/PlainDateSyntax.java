package io.github.mdagenda.format.markdown.plain;

import io.github.mdagenda.core.task.CannotEditException;
import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.task.TaskSyntax;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.date.DateScanner;
import io.github.mdagenda.format.date.DateSpelling;
import io.github.mdagenda.format.date.WrittenDate;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/**
 * Edits a plain date. Finishing ticks its box, and writes nothing where there is none.
 *
 * @param places wherever the file has this entry
 */
record PlainDateSyntax(SourceFile source, List<Checkbox> boxes, List<DatePlace> places)
    implements TaskSyntax {

  @Override
  public List<Edit> finish(LocalDate occurrence, LocalDateTime now) {
    return boxes.stream().distinct().map(Checkbox::tick).toList();
  }

  @Override
  public List<Edit> setDate(Timestamp timestamp, When to) throws CannotEditException {
    List<Edit> edits = new ArrayList<>();
    for (DatePlace place : places) {
      Range range = place.range();
      if (place.isDerived()) {
        throw new CannotEditException(
            "this date is last_reviewed_on plus review_in; change one of those");
      }
      if (source.lineOf(range.start()) != source.lineOf(range.end() - 1)
          || !source.text(range).equals(place.text().slice(range.start(), range.end()))) {
        throw new CannotEditException(
            "this date is broken over lines or by markup; change it in the file");
      }
      if (to.time() != null && !to.time().equals(timestamp.time())) {
        throw new CannotEditException(
            "the time of a plain date is changed in the file; give only a day");
      }
      edits.add(new Edit(range, respelt(place, to.date())));
    }
    return edits;
  }

  /** The author's spelling, with whatever it takes to be read back as {@code day}. */
  private static String respelt(DatePlace place, LocalDate day) {
    boolean needsYear =
        day.getYear() != place.day().getYear()
            || Math.abs(day.getMonthValue() - place.day().getMonthValue()) > 3;
    String text =
        DateSpelling.respell(place.text().text(), place.date(), place.order(), day, needsYear);
    // The old date may have been the only one to show whether the day or the month comes first.
    boolean losesOrder =
        !place.date().needsOrder()
            && DateScanner.scan(text).stream().anyMatch(WrittenDate::needsOrder);
    return losesOrder ? day + (place.date().time() == null ? "" : " " + place.date().time()) : text;
  }
}
