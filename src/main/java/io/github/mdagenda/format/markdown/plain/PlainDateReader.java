package io.github.mdagenda.format.markdown.plain;

import static java.util.Objects.requireNonNull;

import io.github.mdagenda.core.task.DateVerdict;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.TaskSyntax;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Offsets;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.date.DayOrder;
import io.github.mdagenda.format.markdown.FoundTask;
import io.github.mdagenda.format.markdown.MarkdownFile;
import io.github.mdagenda.format.markdown.block.MaskedText;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the plain dates of one file: judges each, settles its day, and merges those that repeat.
 */
final class PlainDateReader {
  private final MarkdownFile file;
  private final SourceFile source;
  private final ExcludedText excluded;
  private final FrontMatterDates frontMatter;
  private final List<Passage> passages;
  private final Map<DateMention, DateRuling> rulings = new LinkedHashMap<>();
  private final List<DateMention> orderEvidence = new ArrayList<>();

  /** The passages on excluded lines, which are judged only if a date's order is in doubt. */
  private final List<Passage> putOff = new ArrayList<>();

  // All the dates of a passage share these, and working one out reads the whole passage.
  private final Map<Passage, String> titles = new HashMap<>();
  private final Map<Passage, Task.Status> statuses = new HashMap<>();

  /** Given the offsets of the file's {@code digits}, this passes over its dateless sections. */
  private PlainDateReader(MarkdownFile file, @Nullable Offsets digits) {
    CueWords vocabulary = new CueWords(file.source().text());
    this.file = file;
    this.source = file.source();
    this.excluded = new ExcludedText(file);
    this.frontMatter = new FrontMatterDates(file, vocabulary);
    this.passages =
        PassageReader.read(
            file,
            frontMatter.asPassage(),
            vocabulary,
            digits == null ? null : new DatelessSections(file.blocks(), digits, excluded));
    for (Passage passage : passages) {
      if (!file.explains() && isOnExcludedLine(passage)) {
        putOff.add(passage);
      } else if (!passage.dates().isEmpty()) {
        judge(passage);
      }
    }
  }

  /** Passes over the {@link DatelessSections}, unless a date needs the whole file to be settled. */
  static List<FoundTask> read(MarkdownFile file, Offsets digits) {
    if (!file.explains()) {
      PlainDateReader skimmed = new PlainDateReader(file, digits);
      if (skimmed.hasOnlyWholeDates()) {
        return skimmed.tasks();
      }
    }
    return new PlainDateReader(file, null).tasks();
  }

  private boolean hasOnlyWholeDates() {
    return !frontMatter.needsOrder()
        && rulings.keySet().stream()
            .noneMatch(mention -> mention.date.year() == 0 || mention.date.needsOrder());
  }

  private List<FoundTask> tasks() {
    // An excluded date gives no entry, but still shows whether the day or the month comes first.
    DayOrderResolver orders =
        new DayOrderResolver(
            () -> {
              putOff.forEach(this::judge);
              return orderEvidence;
            });
    YearResolver years = new YearResolver(passages, List.copyOf(rulings.keySet()));
    List<PlainEntry> entries =
        new ArrayList<>(
            excluded.reason(0).isPresent()
                ? List.of()
                : frontMatter.read(orders, this::documentTitle));
    rulings.forEach(
        (mention, ruling) -> settle(mention, ruling, orders, years).ifPresent(entries::add));
    Map<String, List<PlainEntry>> duplicates = new LinkedHashMap<>();
    entries.forEach(
        entry -> duplicates.computeIfAbsent(entry.key(), key -> new ArrayList<>(1)).add(entry));
    return duplicates.values().stream()
        .map(this::found)
        .sorted(Comparator.comparingInt(found -> found.task().line()))
        .toList();
  }

  /** A passage gives one entry, or one for each date that has a cue of its own. */
  private void judge(Passage passage) {
    Map<DateMention, DateRuling> own = new LinkedHashMap<>();
    for (int i = 0; i < passage.dates().size(); i++) {
      DateMention mention = new DateMention(passage, i);
      DateRuling ruling =
          excluded
              .reason(mention.range().start())
              .map(DateRuling::nothing)
              .orElseGet(() -> DateRules.judge(mention));
      if (ruling.kind() != null || !mention.mayBeNumber()) {
        orderEvidence.add(mention);
      }
      own.put(mention, ruling);
    }
    boolean isTaken =
        own.entrySet().stream()
            .anyMatch(judged -> judged.getValue().kind() != null && judged.getKey().hasCue());
    for (Map.Entry<DateMention, DateRuling> judged : own.entrySet()) {
      DateMention mention = judged.getKey();
      DateRuling ruling = judged.getValue();
      if (ruling.kind() == null || (isTaken && !mention.hasCue())) {
        file.explain(
            PlainEntry.nothing(
                mention.range(),
                ruling.kind() == null ? ruling.reason() : "another date beside it is the entry"));
      } else {
        rulings.put(mention, ruling);
        isTaken = true;
      }
    }
  }

  private boolean isOnExcludedLine(Passage passage) {
    int line = source.lineOf(passage.base());
    return passage.base() + passage.text.length() <= source.lineEnd(line)
        && excluded.reason(passage.base()).isPresent();
  }

  private Optional<PlainEntry> settle(
      DateMention mention, DateRuling ruling, DayOrderResolver orders, YearResolver years) {
    Map<LocalDate, DayOrder> readings = new HashMap<>();
    boolean exists = false;
    for (DayOrder order : orders.of(mention)) {
      // Year 2000 has every day that any year has.
      Optional<LocalDate> any = mention.date.lastDay(2000, order);
      int year = any.map(day -> years.of(mention, day.getMonthValue(), order)).orElse(0);
      Optional<LocalDate> day = year == 0 ? Optional.empty() : mention.date.lastDay(year, order);
      day.ifPresent(found -> readings.put(found, order));
      exists |= day.isPresent() || (any.isPresent() && year == 0);
    }
    DayOfWeek weekday = mention.date.weekday();
    if (readings.size() > 1 && weekday != null) {
      readings.keySet().removeIf(day -> day.getDayOfWeek() != weekday);
    }
    if (!exists) {
      PlainEntry.reportImpossible(file, mention.range());
      return Optional.empty();
    }
    if (readings.size() != 1) {
      file.explain(
          PlainEntry.doubt(mention.range(), readings.isEmpty() && mention.date.year() == 0));
      return Optional.empty();
    }
    Map.Entry<LocalDate, DayOrder> reading = readings.entrySet().iterator().next();
    years.remember(mention, reading.getKey());
    Passage passage = mention.passage;
    Passage owner =
        passage.box == null && PlainTitles.isOnlyLabel(passage)
            ? PlainTitles.ownerOf(passage)
            : passage;
    DatePlace place =
        new DatePlace(
            new MaskedText(passage.base(), passage.text),
            mention.date,
            reading.getValue(),
            reading.getKey(),
            false);
    boolean isNode = passage.kind == Passage.Kind.ITEM || passage.kind == Passage.Kind.HEADING;
    String title = titles.computeIfAbsent(passage, key -> PlainTitles.of(key, source));
    return Optional.of(
        new PlainEntry(
            title.isEmpty() ? source.path() : title,
            reading.getKey(),
            ruling,
            statuses.computeIfAbsent(passage, PassageStatus::of),
            place,
            owner.box,
            passage.block,
            isNode ? FoundTask.Role.ON_NODE : FoundTask.Role.LINE));
  }

  /** One task for the same words and date: the first deadline, finished if any of them is. */
  private FoundTask found(List<PlainEntry> duplicates) {
    PlainEntry entry =
        duplicates.stream()
            .filter(duplicate -> duplicate.ruling().isDeadline())
            .findFirst()
            .orElse(duplicates.get(0));
    Task.Status status =
        duplicates.stream().map(PlainEntry::status).max(Comparator.naturalOrder()).orElseThrow();
    Range range = entry.place().range();
    int line = source.lineOf(range.start());
    DateVerdict.Outcome outcome =
        status != Task.Status.OPEN
            ? DateVerdict.Outcome.FINISHED
            : entry.ruling().isDeadline()
                ? DateVerdict.Outcome.DEADLINE
                : DateVerdict.Outcome.EVENT;
    for (PlainEntry duplicate : duplicates) {
      file.explain(
          duplicate.place().range().equals(range)
              ? new DateVerdict(range, outcome, entry.day(), entry.ruling().reason())
              : new DateVerdict(
                  duplicate.place().range(),
                  DateVerdict.Outcome.NOTHING,
                  entry.day(),
                  "line " + line + " has the same words and date"));
    }
    Task task =
        Task.builder(Notation.PLAIN)
            .state(status == Task.Status.OPEN ? "TODO" : status.name())
            .status(status)
            .timestamp(
                Timestamp.of(
                    requireNonNull(entry.ruling().kind()),
                    entry.day(),
                    entry.place().date().time(),
                    null,
                    range))
            .build(source.path(), line, line, entry.title(), List.of());
    TaskSyntax syntax =
        new PlainDateSyntax(
            source,
            duplicates.stream().map(PlainEntry::box).filter(Objects::nonNull).toList(),
            duplicates.stream().map(PlainEntry::place).toList());
    return new FoundTask(task, syntax, entry.block(), entry.role());
  }

  private String documentTitle() {
    return passages.stream()
        .filter(passage -> passage.kind == Passage.Kind.HEADING)
        .map(PlainTitles::textOf)
        .filter(title -> !title.isEmpty())
        .findFirst()
        .orElse(source.path());
  }
}
