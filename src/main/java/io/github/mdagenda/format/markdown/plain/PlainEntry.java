package io.github.mdagenda.format.markdown.plain;

import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.task.DateVerdict;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.markdown.FoundTask;
import io.github.mdagenda.format.markdown.MarkdownFile;
import io.github.mdagenda.format.markdown.block.Block;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A plain date that has become an entry.
 *
 * @param box the checkbox that finishes it
 * @param block the block that it is written in; none for front matter
 */
record PlainEntry(
    String title,
    LocalDate day,
    DateRuling ruling,
    Task.Status status,
    DatePlace place,
    @Nullable Checkbox box,
    @Nullable Block block,
    FoundTask.Role role) {

  /** The verdict on a date that gives no entry. */
  static DateVerdict nothing(Range range, String reason) {
    return new DateVerdict(range, DateVerdict.Outcome.NOTHING, null, reason);
  }

  /** The verdict on a date that lacks its year, or else its order of day and month. */
  static DateVerdict doubt(Range range, boolean lacksYear) {
    return new DateVerdict(
        range,
        DateVerdict.Outcome.DOUBT,
        null,
        lacksYear
            ? "nothing in the file settles its year; write one in the date or in a heading above it"
            : "nothing in the file settles its order of day and month; write the month's name");
  }

  static void reportImpossible(MarkdownFile file, Range range) {
    file.problems()
        .notice(
            range.start(),
            Strings.squeeze(file.source().text(range))
                + " does not exist, so it is not in the agenda");
    file.explain(nothing(range, "there is no such day"));
  }

  /** What two entries share if they are the same words and date. */
  String key() {
    StringBuilder key = new StringBuilder(day.toString());
    WordList.fold(title)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(key::appendCodePoint);
    return key.toString();
  }
}
