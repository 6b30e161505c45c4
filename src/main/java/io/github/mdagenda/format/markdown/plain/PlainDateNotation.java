package io.github.mdagenda.format.markdown.plain;

import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.text.Offsets;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.date.DateScanner;
import io.github.mdagenda.format.date.WrittenDate;
import io.github.mdagenda.format.markdown.FoundTask;
import io.github.mdagenda.format.markdown.MarkdownFile;
import io.github.mdagenda.format.markdown.MarkdownNotation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The dates that people write with no notation. It comes last, and leaves alone the lines that
 * another notation has read.
 *
 * <p>{@link PassageReader} cuts a file into headings, list items, sentences and cells. {@link
 * DateRules} judges each date in them, {@link YearResolver} and {@link DayOrderResolver} settle its
 * day, and {@link PlainTitles} names it. {@link PlainDateReader} runs these steps.
 */
public final class PlainDateNotation implements MarkdownNotation {
  @Override
  public Set<Notation> names() {
    return Set.of(Notation.PLAIN);
  }

  @Override
  public List<String> triggers() {
    return List.of("0123456789０１２３４５６７８９".split(""));
  }

  @Override
  public boolean mayOccurIn(SourceFile source, Offsets digits) {
    int digit = digits.firstFrom(0);
    while (digit < source.text().length()) {
      int line = source.lineOf(digit);
      if (DateScanner.hasDate(source.text(), source.lineStart(line), source.lineEnd(line))) {
        return true;
      }
      digit = digits.firstFrom(source.lineEnd(line));
    }
    return false;
  }

  @Override
  public List<FoundTask> read(MarkdownFile file, Offsets digits) {
    List<FoundTask> tasks = digits.isEmpty() ? List.of() : PlainDateReader.read(file, digits);
    if (file.explains()) {
      explainTheRest(file);
    }
    return tasks;
  }

  /** Gives a verdict on what looks like a date where no date is looked for. */
  private static void explainTheRest(MarkdownFile file) {
    String text = file.source().text();
    BitSet explained = new BitSet();
    file.verdicts()
        .forEach(verdict -> explained.set(verdict.range().start(), verdict.range().end()));
    List<Range> rest = new ArrayList<>();
    for (WrittenDate date : DateScanner.scan(text)) {
      if (date.year() != 0) {
        rest.add(new Range(date.start(), date.end()));
      }
    }
    Pattern.compile("(?<!\\d)\\d{4}([-/])\\d\\d\\1\\d\\d(?!\\d)")
        .matcher(text)
        .results()
        .forEach(date -> rest.add(new Range(date.start(), date.end())));
    for (Range range : rest) {
      if (explained.get(range.start(), range.end()).isEmpty()) {
        explained.set(range.start(), range.end());
        file.explain(
            PlainEntry.nothing(range, "it is part of code, a comment, a name or an address"));
      }
    }
  }
}
