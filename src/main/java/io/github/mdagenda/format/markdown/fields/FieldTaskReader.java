package io.github.mdagenda.format.markdown.fields;

import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.task.Interval;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.Repeat;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.date.DateParser;
import io.github.mdagenda.format.markdown.MarkdownFile;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.block.CheckboxFinder;
import io.github.mdagenda.format.markdown.block.DiagnosticCollector;
import io.github.mdagenda.format.markdown.block.MaskedText;
import io.github.mdagenda.format.markdown.block.TitleGaps;
import io.github.mdagenda.format.markdown.fields.Field.Kind;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what the fields of another tool's notation say about their task. */
public final class FieldTaskReader {
  private static final Pattern TAG =
      Pattern.compile(
          "(?<!\\S)\\\\?#(?:\\[\\[([^\\[\\]]{1,100})\\]\\]|(?!\\d++(?![\\p{L}_/-]))([\\p{L}\\p{M}\\d_/-]{1,100}))");

  /** An HTML tag with attributes, where a {@code #} starts a colour. */
  private static final Pattern MARKUP =
      Pattern.compile("<[a-zA-Z]{1,20}\\s++[\\w-]{1,40}=[^<>]{0,1000}+>");

  private static final Pattern CLOSER = Pattern.compile("(?i)due[:：]?([*_]{1,3}+)(?!\\d)");

  private final List<Field> fields;
  private final DiagnosticCollector problems;
  private final Task.Builder builder;

  private FieldTaskReader(List<Field> fields, DiagnosticCollector problems) {
    this.fields = fields;
    this.problems = problems;
    this.builder =
        Task.builder(
            fields.stream()
                .filter(Field::isDate)
                .map(Field::notation)
                .min(Comparator.naturalOrder())
                .orElseThrow());
  }

  /**
   * The task that {@code fields} make of the list item that {@code block} opens. There is none if
   * an earlier notation has read that list item.
   *
   * @param titleEnd the offset at which the title ends at the latest
   */
  public static Optional<Task> read(
      MarkdownFile file, Block block, List<Field> fields, int titleEnd) {
    if (file.isTaken(block)) {
      for (Field field : fields) {
        if (field.isDate()) {
          file.problems()
              .warning(
                  field.range().start(),
                  "this date is not read, because the task has an agenda expression; move it in there");
        }
      }
      return Optional.empty();
    }
    Checkbox box = file.boxOfAnyStatus(block);
    List<Range> syntax = fields.stream().map(Field::range).toList();
    String title =
        withoutTags(
            file.titles(block, syntax).between(CheckboxFinder.textStart(block, box), titleEnd));
    for (Field field : fields) {
      title = withEmphasisClosed(title, file.source().text(field.range()));
    }
    MaskedText text = file.masked(block);
    Task.Builder builder =
        new FieldTaskReader(fields, file.problems())
            .read(new MaskedText(text.base(), text.slice(text.base(), titleEnd)), box);
    return Optional.of(
        file.complete(builder, box, block.start(), title, syntax.get(syntax.size() - 1)));
  }

  /** Reads the fields, and the tags in {@code masked}. */
  private Task.Builder read(MaskedText masked, @Nullable Checkbox box) {
    builder.state(box == null ? "TODO" : stateOf(box));
    for (Field field : fields) {
      switch (field.kind()) {
        case PRIORITY -> builder.priority(priority(field.value()));
        case ID -> builder.id(field.value());
        case KEYWORD -> keyword(field.value());
        case FINISHED, HISTORY -> checkDate(field);
        default -> {}
      }
    }
    readDates();
    String words =
        masked.text().indexOf('<') < 0
            ? masked.text()
            : MARKUP.matcher(masked.text()).replaceAll(" ");
    for (Matcher tag = TAG.matcher(words); tag.find(); ) {
      builder.label(tag.group(1) == null ? tag.group(2) : tag.group(1));
    }
    return builder;
  }

  /** {@code title} without the tags at its ends. Those inside it are words of its sentence. */
  private static String withoutTags(String title) {
    int start = 0;
    int end = title.length();
    int run = -1;
    int last = -1;
    for (Matcher tag = TAG.matcher(title); tag.find(); ) {
      start = tag.start() <= start + (start == 0 ? 0 : 1) ? tag.end() : start;
      run = last >= 0 && tag.start() == last + 1 ? run : tag.start();
      last = tag.end();
    }
    end = last == end ? run : end;
    if (start >= end) {
      return title;
    }
    String rest = title.substring(start, end).strip();
    return end < title.length() ? TitleGaps.close(rest + TitleGaps.GAP) : rest;
  }

  static boolean isOnlyTags(String line) {
    return TAG.matcher(line).replaceAll("").isBlank();
  }

  /** In {@code **Payment due:** …}, the {@code field} has taken the end of the title's emphasis. */
  private static String withEmphasisClosed(String title, String field) {
    Matcher closer = CLOSER.matcher(field);
    if (!closer.lookingAt()) {
      return title;
    }
    String marks = closer.group(1);
    boolean isOpen = title.contains(marks) && title.indexOf(marks) == title.lastIndexOf(marks);
    return isOpen ? title + marks : title;
  }

  private static String stateOf(Checkbox box) {
    return switch (box.mark()) {
      case OPEN, STARTED -> "TODO";
      case TICKED -> "DONE";
      case CANCELLED -> "CANCELLED";
    };
  }

  private void keyword(String keyword) {
    builder.state(keyword);
    if (keyword.equals("DONE") || keyword.startsWith("CANCEL")) {
      builder.status(keyword.equals("DONE") ? Task.Status.DONE : Task.Status.CANCELLED);
    }
  }

  private static @Nullable String priority(String value) {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "🔺", "⏫", "highest", "high", "a" -> "A";
      case "🔼", "medium", "b" -> "B";
      case "🔽", "⏬", "low", "lowest", "c" -> "C";
      default -> null;
    };
  }

  private void checkDate(Field field) {
    if (DateParser.end(field.value(), 0) > 0 && DateParser.parse(field.value()).isEmpty()) {
      problems.warning(
          field.valueStart(), "cannot read the date " + Strings.shorten(field.value(), 40));
    }
  }

  private void readDates() {
    List<Field> dates =
        fields.stream().filter(Field::isDate).sorted(Comparator.comparing(Field::kind)).toList();
    Field rule =
        fields.stream().filter(field -> field.kind() == Kind.REPEAT).findFirst().orElse(null);
    Field reference =
        dates.stream()
            .filter(date -> rule != null && date.range().equals(rule.range()))
            .findFirst()
            .orElse(dates.get(0));
    Repeat repeat = rule == null ? null : repeat(rule, reference);
    // The other dates keep their distance from the reference, which only a fixed step can say.
    boolean shared =
        repeat instanceof Interval && rule != null && rule.notation() != Notation.REMINDER;
    Set<When> reminders = new HashSet<>();
    boolean hasDeadline = false;
    for (Field date : dates) {
      Timestamp timestamp = timestamp(date, shared || date.equals(reference) ? repeat : null);
      if (timestamp == null) {
        continue;
      }
      if (date.kind() == Kind.DEADLINE && hasDeadline) {
        problems.error(
            date.range().start(), "a task has one deadline, so this second one is ignored");
      } else if (date.kind() == Kind.DEADLINE
          || reminders.add(timestamp.when())
          || date.equals(reference)) {
        builder.timestamp(timestamp);
      }
      hasDeadline |= date.kind() == Kind.DEADLINE;
    }
  }

  private @Nullable Repeat repeat(Field rule, Field reference) {
    When start = DateParser.parse(reference.value()).orElse(null);
    Repeat repeat = start == null ? null : RepeatRules.of(rule, start.date());
    if (start != null && repeat == null) {
      problems.warning(
          rule.valueStart(),
          "cannot read this repeat, so the task does not repeat and cannot be finished; write it like every 2 weeks or every month on the last Friday");
    }
    return repeat;
  }

  private @Nullable Timestamp timestamp(Field date, @Nullable Repeat repeat) {
    String text = date.value();
    if (text.chars().noneMatch(Character::isDigit)) {
      problems.warning(
          date.valueStart(),
          Strings.shorten(Strings.squeeze(text), 40) + " is not a date; write it as 2026-02-10");
      return null;
    }
    When written = problems.date(text, date.valueStart());
    When when = written == null ? null : new FieldDates(fields).withCardTime(date, written);
    Timestamp.Kind kind =
        date.kind() == Kind.DEADLINE ? Timestamp.Kind.DEADLINE : Timestamp.Kind.REMINDER;
    return when == null
        ? null
        : Timestamp.of(
            kind,
            when.date(),
            when.time(),
            date.step() == null ? repeat : date.step(),
            date.range());
  }
}
