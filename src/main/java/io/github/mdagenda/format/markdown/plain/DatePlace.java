package io.github.mdagenda.format.markdown.plain;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.format.date.DayOrder;
import io.github.mdagenda.format.date.WrittenDate;
import io.github.mdagenda.format.markdown.block.MaskedText;
import java.time.LocalDate;

/**
 * One place where a plain date is written.
 *
 * @param date the date, with its indices in {@code text}
 * @param day the day that is written there
 * @param isDerived whether the deadline is only computed from that day
 */
record DatePlace(
    MaskedText text, WrittenDate date, DayOrder order, LocalDate day, boolean isDerived) {
  Range range() {
    return new Range(text.base() + date.start(), text.base() + date.end());
  }
}
