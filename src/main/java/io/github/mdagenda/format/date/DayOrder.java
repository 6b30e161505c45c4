package io.github.mdagenda.format.date;

/** Which number comes first in a date such as {@code 3/4/2026}. */
public enum DayOrder {
  DAY_FIRST,
  MONTH_FIRST
}
