package io.github.mdagenda.format.markdown.plain;

import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.RelativePaths;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.date.DateScanner;
import io.github.mdagenda.format.date.DayOrder;
import io.github.mdagenda.format.date.WrittenDate;
import io.github.mdagenda.format.markdown.FoundTask;
import io.github.mdagenda.format.markdown.MarkdownFile;
import io.github.mdagenda.format.markdown.block.MaskedText;
import io.github.mdagenda.format.markdown.block.TitleReader;
import java.io.IOException;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the deadlines in front matter: under keys such as {@code due}, and a page's next review.
 */
final class FrontMatterDates {
  private static final String REVIEWED = "last_reviewed_on";
  private static final String REVIEW_IN = "review_in";
  private static final Set<String> TITLES = Set.of("title", "name");
  private static final Set<String> YEARS = Set.of("date", "year", "semester", "term");
  private static final Pattern EXTENSION = Pattern.compile("\\.\\w+$");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3}");
  private static final Pattern YEAR = Pattern.compile("\\d{4}");
  private static final Pattern NO_PART_OF_DATE = Pattern.compile("[^\\d-]");

  private final MarkdownFile file;
  private final SourceFile source;
  private final CueWords vocabulary;
  private final List<Range> lines;

  FrontMatterDates(MarkdownFile file, CueWords vocabulary) {
    this.file = file;
    this.source = file.source();
    this.vocabulary = vocabulary;
    this.lines = FrontMatterValues.lines(source);
  }

  /** The file as the topmost passage: its name and title say what it is, and give it a year. */
  Passage asPassage() {
    String path = source.path();
    String name = EXTENSION.matcher(path.substring(path.lastIndexOf('/') + 1)).replaceFirst("");
    String folder = RelativePaths.parent(path);
    boolean isNamedByFolder =
        name.equalsIgnoreCase("readme") || name.endsWith("index") || !WORD.matcher(name).find();
    String about =
        (isNamedByFolder ? folder.substring(folder.lastIndexOf('/') + 1) + " " : "")
            + name
            + " "
            + written(TITLES);
    String dated = written(YEARS);
    // A year in the front matter goes before one in the path, and a folder's words say nothing.
    String text =
        YEAR.matcher(about).find()
            ? about
            : about
                + " "
                + (dated.isEmpty() ? NO_PART_OF_DATE.matcher(folder).replaceAll(" ") : dated);
    return new Passage(
        Passage.Kind.FILE,
        new VisibleText(new MaskedText(0, text.replace('_', ' ')), new BitSet()),
        null,
        null,
        vocabulary);
  }

  /** Whether one of its dates leaves open if the day or the month comes first. */
  boolean needsOrder() {
    return lines.stream()
        .flatMap(line -> DateScanner.scan(source.text(line)).stream())
        .anyMatch(WrittenDate::needsOrder);
  }

  /**
   * The deadlines in the front matter. Its other dates get a verdict that says why they are none.
   */
  List<PlainEntry> read(DayOrderResolver orders, Supplier<String> heading) {
    List<PlainEntry> entries = new ArrayList<>();
    List<FrontMatterValues.Value> values =
        lines.stream().anyMatch(this::mayBeDeadline) ? parse() : List.of();
    for (Range line : lines) {
      String text = source.text(line);
      for (WrittenDate date : DateScanner.scan(text)) {
        Range range = new Range(line.start() + date.start(), line.start() + date.end());
        Optional<FrontMatterValues.Value> value =
            values.stream()
                .filter(one -> one.line().equals(line) && one.text().contains(source.text(range)))
                .findFirst();
        Optional<Period> wait =
            value.filter(one -> one.key().equals(REVIEWED)).flatMap(one -> reviewPeriod(values));
        if (wait.isEmpty() && value.filter(one -> namesDeadline(one.key())).isEmpty()) {
          file.explain(PlainEntry.nothing(range, "no key of the front matter calls it a deadline"));
          continue;
        }
        DateRuling ruling =
            DateRuling.deadline(
                date,
                wait.isPresent()
                    ? "the next review is " + REVIEW_IN + " after it"
                    : "its key in the front matter names a deadline");
        Set<DayOrder> possible = orders.of(date);
        DayOrder order = possible.iterator().next();
        Optional<LocalDate> day = date.lastDay(date.year(), order);
        if (date.year() == 0 || possible.size() > 1) {
          file.explain(PlainEntry.doubt(range, date.year() == 0));
        } else if (day.isEmpty()) {
          PlainEntry.reportImpossible(file, range);
        } else {
          String title = value(values, TITLES).orElseGet(heading);
          DatePlace place =
              new DatePlace(
                  new MaskedText(line.start(), text), date, order, day.get(), wait.isPresent());
          entries.add(
              new PlainEntry(
                  wait.isPresent() ? "Review " + title : title,
                  day.get().plus(wait.orElse(Period.ZERO)),
                  ruling,
                  status(values),
                  place,
                  null,
                  null,
                  FoundTask.Role.LINE));
        }
      }
    }
    return entries;
  }

  private boolean mayBeDeadline(Range line) {
    String key = FrontMatterValues.keyOn(source.text(line));
    return key.equals(REVIEWED)
        || (namesDeadline(key) && source.text(line).chars().anyMatch(Character::isDigit));
  }

  private boolean namesDeadline(String key) {
    String words = key.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ");
    return vocabulary.cues(words).contains(Cue.DUE) || words.equalsIgnoreCase("target");
  }

  private List<FrontMatterValues.Value> parse() {
    try {
      return FrontMatterValues.parse(source, lines);
    } catch (IOException malformed) {
      file.problems()
          .notice(
              lines.stream().filter(this::mayBeDeadline).findFirst().orElseThrow().start(),
              "this date is not read, because the front matter is malformed");
      return List.of();
    }
  }

  private Task.Status status(List<FrontMatterValues.Value> values) {
    String status = value(values, Set.of("status", "state")).orElse("");
    Set<Cue> cues = vocabulary.cues(status);
    boolean isDone = cues.contains(Cue.DONE) && !status.equalsIgnoreCase("published");
    if (cues.contains(Cue.CANCELLED)) {
      return Task.Status.CANCELLED;
    }
    return isDone || value(values, Set.of("done", "completed")).filter("true"::equals).isPresent()
        ? Task.Status.DONE
        : Task.Status.OPEN;
  }

  private static Optional<Period> reviewPeriod(List<FrontMatterValues.Value> values) {
    Matcher period =
        Pattern.compile("(?i)(\\d{1,3}) ?(day|week|month|year)s?")
            .matcher(value(values, Set.of(REVIEW_IN)).orElse(""));
    return period.matches()
        ? Optional.of(Period.parse("P" + period.group(1) + period.group(2).charAt(0)))
        : Optional.empty();
  }

  private static Optional<String> value(List<FrontMatterValues.Value> values, Set<String> keys) {
    return values.stream()
        .filter(value -> keys.contains(value.key().toLowerCase(Locale.ROOT)))
        .map(value -> Strings.shorten(Strings.squeeze(value.text()), TitleReader.LONGEST))
        .filter(text -> !text.isEmpty())
        .findFirst();
  }

  /** What stands after the first of {@code keys}. Only its words matter, so it is not parsed. */
  private String written(Set<String> keys) {
    for (Range line : lines) {
      String key = FrontMatterValues.keyOn(source.text(line));
      if (keys.contains(key)) {
        return Strings.shorten(source.text(line).substring(key.length() + 1), TitleReader.LONGEST);
      }
    }
    return "";
  }
}
