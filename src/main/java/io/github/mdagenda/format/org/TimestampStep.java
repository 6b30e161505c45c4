package io.github.mdagenda.format.org;

import io.github.mdagenda.core.task.Interval;
import io.github.mdagenda.core.text.TextScan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A timestamp's repeater, such as {@code .+2w}, or its warning period, such as {@code -3d}.
 *
 * @param mark {@code +}, {@code ++} or {@code .+} for a repeater; {@code -} or {@code --} otherwise
 * @param text as written, with a habit's {@code /4d}
 */
public record TimestampStep(String mark, int count, Interval.Unit unit, String text) {
  private static final List<String> MARKS = List.of("++", ".+", "+", "--", "-");
  private static final int MOST_DIGITS = 5;

  static @Nullable TimestampStep parse(String word) {
    for (String mark : MARKS) {
      if (word.startsWith(mark)) {
        int end = TextScan.skipDigits(word, mark.length(), word.length());
        int digits = end - mark.length();
        boolean whole = end == word.length() - 1 || word.startsWith("/", end + 1);
        boolean hasUnit = whole && "hdwmy".indexOf(word.charAt(end)) >= 0;
        return !hasUnit || digits == 0 || digits > MOST_DIGITS
            ? null
            : new TimestampStep(
                mark,
                Integer.parseInt(word, mark.length(), end, 10),
                Interval.Unit.of(word.charAt(end)),
                word);
      }
    }
    return null;
  }

  public boolean isRepeater() {
    return mark.endsWith("+");
  }

  /** Its length as a warning period, with Emacs' lengths for a month and a year. */
  int days() {
    double days =
        switch (unit) {
          case HOUR -> 0.041667;
          case DAY, WEEKDAY -> 1;
          case WEEK -> 7;
          case MONTH -> 30.4;
          case YEAR -> 365.25;
        };
    return (int) (count * days);
  }
}
