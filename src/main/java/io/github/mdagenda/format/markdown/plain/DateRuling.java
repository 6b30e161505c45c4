package io.github.mdagenda.format.markdown.plain;

import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.format.date.WrittenDate;
import org.jspecify.annotations.Nullable;

/**
 * What a date becomes, before its year is known.
 *
 * @param kind the kind of timestamp, or null if the date gives no entry
 * @param reason the explanation that is shown by {@code check --explain}
 */
record DateRuling(Timestamp.@Nullable Kind kind, String reason) {
  static DateRuling nothing(String reason) {
    return new DateRuling(null, reason);
  }

  static DateRuling event(String reason) {
    return new DateRuling(Timestamp.Kind.EVENT, reason);
  }

  /** A deadline, unless {@code date} is a month or a quarter: nobody is late for one of those. */
  static DateRuling deadline(WrittenDate date, String reason) {
    return date.precision() == WrittenDate.Precision.DAY
        ? new DateRuling(Timestamp.Kind.DEADLINE, reason)
        : event(reason + ", but is a period and no whole date");
  }

  boolean isDeadline() {
    return kind == Timestamp.Kind.DEADLINE;
  }
}
