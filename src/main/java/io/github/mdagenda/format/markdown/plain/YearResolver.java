package io.github.mdagenda.format.markdown.plain;

import io.github.mdagenda.format.date.DayOrder;
import io.github.mdagenda.format.date.WrittenDate;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a year to the dates that have none, from the file around them and never from the clock. Ask
 * for the dates in the order of the file, since a list can cross New Year.
 */
final class YearResolver {
  private static final Pattern YEAR =
      Pattern.compile("(?<![\\d.#$])(20\\d\\d|19[89]\\d)(?:[-–/](\\d\\d)(?![-/.\\d]))?(?!\\d)");

  /** A date that is more months than this before the one above it is in the next year. */
  private static final int HALF_YEAR = 6;

  /** In a span such as 2025/26, this month and the later ones are in the first year. */
  private static final int FIRST_MONTH_OF_TERM = 8;

  private static final int NOVEMBER = 11;

  private final List<Passage> passages;

  /**
   * The lists that begin just before New Year and cross it. They lead up to the year in their
   * heading, as a call for papers does.
   */
  private final Set<@Nullable Passage> runUps = new HashSet<>();

  private final IdentityHashMap<Passage, List<Integer>> written = new IdentityHashMap<>();
  private final IdentityHashMap<Passage, YearMonth> lastUnder = new IdentityHashMap<>();
  private final IdentityHashMap<Passage, Integer> firstMonthUnder = new IdentityHashMap<>();
  private final IdentityHashMap<Passage, YearMonth> lastBeside = new IdentityHashMap<>();
  private final IdentityHashMap<Passage, YearMonth> firstWholeBeside = new IdentityHashMap<>();
  private final Set<Integer> ofEntries = new TreeSet<>();
  private @Nullable Set<Integer> inText;

  /**
   * Prepares for {@code entries}, the mentions that will be entries, among all {@code passages}.
   */
  YearResolver(List<Passage> passages, List<DateMention> entries) {
    this.passages = passages;
    IdentityHashMap<Passage, Integer> firstMonths = new IdentityHashMap<>();
    for (DateMention mention : entries) {
      int month =
          mention.date.lastDay(2000, DayOrder.MONTH_FIRST).map(LocalDate::getMonthValue).orElse(0);
      if (month > 0
          && !mention.date.needsOrder()
          && firstMonths.computeIfAbsent(mention.passage.parent, list -> month) >= NOVEMBER
          && month <= HALF_YEAR) {
        runUps.add(mention.passage.parent);
      }
      mention
          .date
          .lastDay(0, DayOrder.MONTH_FIRST)
          .filter(day -> mention.date.year() != 0)
          .ifPresent(
              day -> {
                ofEntries.add(day.getYear());
                firstWholeBeside.putIfAbsent(mention.passage.parent, YearMonth.from(day));
              });
    }
  }

  /** The year of {@code mention}, whose last day is in {@code month}; 0 if nothing settles it. */
  int of(DateMention mention, int month, DayOrder order) {
    return mention.date.year() != 0
        ? mention.date.year()
        : mention
            .detachedYear()
            .map(year -> Integer.parseInt(year.group(1)))
            .orElseGet(() -> fittingWeekday(mention, guess(mention.passage, month), order));
  }

  /** Notes that {@code mention} has become {@code day}, for the dates that follow it. */
  void remember(DateMention mention, LocalDate day) {
    lastBeside.put(mention.passage.parent, YearMonth.from(day));
    for (Passage above = mention.passage.parent; above != null; above = above.parent) {
      lastUnder.put(above, YearMonth.from(day));
      firstMonthUnder.putIfAbsent(above, day.getMonthValue());
    }
  }

  private int guess(Passage passage, int month) {
    List<Integer> own = writtenIn(passage);
    if (own.size() == 1 && passage.dates().stream().anyMatch(date -> date.year() == own.get(0))) {
      return own.get(0);
    }
    Passage source = passage.parent;
    while (source != null && writtenIn(source).isEmpty()) {
      source = source.parent;
    }
    YearMonth neighbour = lastBeside.get(passage.parent);
    if (neighbour != null) {
      int year = following(neighbour, month);
      return source == null
          ? year
          : Math.max(year, Math.min(neighbour.getYear(), writtenIn(source).get(0)));
    }
    YearMonth below = firstWholeBeside.get(passage.parent);
    if (below != null) {
      return below.getYear() - (month > below.getMonthValue() + HALF_YEAR ? 1 : 0);
    }
    if (source != null) {
      boolean isRunUp =
          runUps.contains(passage.parent)
              && writtenIn(source).size() == 1
              && source.dates().isEmpty();
      return isRunUp ? writtenIn(source).get(0) - 1 : under(source, writtenIn(source), month);
    }
    return fromWholeFile(passage, month);
  }

  /** The year that the file as a whole is about, or 0 if it names too many. */
  private int fromWholeFile(Passage passage, int month) {
    Passage file = passage;
    while (file.parent != null) {
      file = file.parent;
    }
    Set<Integer> years = ofEntries.isEmpty() ? inText() : ofEntries;
    List<Integer> sorted = List.copyOf(years);
    return sorted.size() == 1
            || (sorted.size() == 2 && sorted.get(1) == sorted.get(0) + 1 && ofEntries.size() == 2)
        ? under(file, sorted, month)
        : 0;
  }

  /** The year of a date in {@code month} beneath {@code source}, which names {@code years}. */
  private int under(Passage source, List<Integer> years, int month) {
    int first = years.get(0);
    if (years.size() > 1) {
      return years.size() == 2 && years.get(1) == first + 1
          ? first + (month < FIRST_MONTH_OF_TERM ? 1 : 0)
          : 0;
    }
    for (WrittenDate date : source.dates()) {
      Optional<LocalDate> day =
          date.firstDay(first, DayOrder.MONTH_FIRST)
              .filter(any -> date.year() != 0 && !date.needsOrder());
      if (day.isPresent()) {
        return Math.max(first, following(YearMonth.from(day.get()), month));
      }
    }
    YearMonth last = lastUnder.get(source);
    boolean beganLate = firstMonthUnder.getOrDefault(source, 1) > HALF_YEAR;
    return last != null && beganLate
        ? Math.max(first, Math.min(first + 1, following(last, month)))
        : first;
  }

  private static int following(YearMonth previous, int month) {
    int step = month - previous.getMonthValue();
    return previous.getYear() + (step < -HALF_YEAR ? 1 : step > HALF_YEAR + 2 ? -1 : 0);
  }

  /** A weekday confirms a year, corrects it by one, or picks one of those that the file names. */
  private int fittingWeekday(DateMention mention, int guess, DayOrder order) {
    DayOfWeek weekday = mention.date.weekday();
    if (weekday == null) {
      return guess;
    }
    List<Integer> fitting =
        (guess == 0 ? inText().stream() : Stream.of(guess, guess + 1, guess - 1))
            .filter(
                year ->
                    mention
                        .date
                        .lastDay(year, order)
                        .filter(day -> day.getDayOfWeek() == weekday)
                        .isPresent())
            .toList();
    return fitting.isEmpty() || (guess == 0 && fitting.size() > 1) ? 0 : fitting.get(0);
  }

  /** The years anywhere in the file's text, apart from notices of copyright. */
  private Set<Integer> inText() {
    if (inText == null) {
      inText = new TreeSet<>();
      for (Passage passage : passages) {
        if (!passage.text.contains("©")
            && !passage.text.toLowerCase(Locale.ROOT).contains("copyright")) {
          inText.addAll(writtenIn(passage));
        }
      }
    }
    return inText;
  }

  /** The years in {@code passage}, in ascending order. */
  private List<Integer> writtenIn(Passage passage) {
    return written.computeIfAbsent(passage, YearResolver::find);
  }

  private static List<Integer> find(Passage passage) {
    Set<Integer> years = new TreeSet<>();
    for (Matcher found = YEAR.matcher(passage.text); found.find(); ) {
      int year = Integer.parseInt(found.group(1));
      years.add(year);
      if (found.group(2) != null && Integer.parseInt(found.group(2)) == (year + 1) % 100) {
        years.add(year + 1);
      }
    }
    passage.dates().stream().map(WrittenDate::year).filter(year -> year != 0).forEach(years::add);
    return List.copyOf(years);
  }
}
