package io.github.mdagenda.format.markdown.fields;

import static java.util.stream.Collectors.joining;

import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.format.date.DateParser;
import io.github.mdagenda.format.markdown.block.FileLimit;
import io.github.mdagenda.format.markdown.block.MaskedText;
import io.github.mdagenda.format.markdown.fields.Field.Kind;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fields of Obsidian's plugins, and the common ways to write "due", on a checkbox line.
 */
final class FieldScanner {
  private static final String EMOJI =
      "(?<emoji>[📅📆🗓⏳⌛🛫⏰➕✅❌🔺⏫🔼🔽⏬🔁🆔⛔🏁])\uFE0F?[\\s\\p{Zs}]*+";

  /** One character of a value in brackets, or the brackets of a link to a daily note. */
  private static final String INSIDE = "(?:\\[\\[[^\\[\\]{]{1,40}\\]\\]|(?!:\\s)[^()\\[\\]{])";

  /** {@code [due:: …]} and {@code (due:: …)}. */
  private static final String DATAVIEW =
      "\\\\?[\\[(]\\s*+(?<key>[a-zA-Z]{2,12})::\\s*+(?<value>"
          + INSIDE
          + "{0,200}?)\\s{0,9}\\\\?[\\])]";

  /** The emphasis that may end between "due" and its colon. */
  static final List<String> AFTER_DUE =
      List.of("", "*", "**", "***", "_", "__", "___", "*_", "_*", "**_", "_**");

  private static final String DUE_KEY =
      AFTER_DUE.stream()
          .map(marks -> marks.replace("*", "\\*"))
          .collect(joining("|", "due(?:", ")[:：]"));

  /** {@code @due(…)}, {@code (Due: …)} and {@code [Due: …]}, unless that is a link. */
  private static final String ENCLOSED_DUE =
      "(?i:@due\\(|[(\\[][*_]{0,3}"
          + DUE_KEY
          + "(?!:)(?:[*_]{1,3}+(?=\\s))?)[\\s\\p{Zs}*_]*+(?<due>"
          + INSIDE
          + "{1,80}?)[*_]{0,3}+[)\\]](?!\\()";

  /** What may stand before a bare "due". Chinese and Japanese put no blank there. */
  private static final String WORD_START = "(?<![^\\s|(\\[>\\u3000-\\u9fff\\uff01-\\uff20])";

  /** Emphasis belongs to the field if it ends with the key, and to the title if it goes on. */
  private static final String BARE_DUE =
      "(?<bare>(?=[*_dD])(?i:"
          + WORD_START
          + "[*_]{1,3}(?=due(?:[*_]|[:：]:?[*_]))"
          + DUE_KEY
          + ":?[*_]{0,3}"
          + "|(?=due)(?<="
          + WORD_START
          + "[*_=]{0,3})"
          + DUE_KEY
          + ":?(?:[*_]{1,3}(?=\\s))?))[\\s\\p{Zs}]*+";

  /** {@code (@… 🔁…)}. If it is never closed, it ends with its line. */
  private static final String REMINDER =
      "\\(@(?<reminder>(?:\\[\\[)?\\d{1,4}[-/.]\\d[^(){🔁]{0,60}?)\\s{0,9}"
          + "(?:🔁\uFE0F?\\s*+(?<rule>[^(){]{0,200}))?(?:\\)|(?![^(){]{0,260}\\))(?:$|(?=\\{)))";

  /** The {@code t:} and {@code rec:} of todo.txt. Keys this short need an exact value. */
  private static final String TODO_TXT =
      "(?<!\\S)(?:(?<threshold>t:)(?=20\\d\\d-\\d\\d-\\d\\d)|rec:(?<rec>\\+?[1-9]\\d{0,3}[dbwmy])(?![\\w-]))";

  /** Kanban's date, link to a daily note and time, but not git's reflog or an expression. */
  private static final String KANBAN =
      "(?<![\\p{L}\\p{N}@])@(?:\\{(?<card>[^{}]{8,40})\\}(?!\\$)|(?<note>\\[\\[[^\\[\\]{]{8,40}\\]\\])"
          + "|@\\{(?<clock>\\d[^{}]{2,10})\\})";

  private static final String BLOCK_LINK = "(?<!\\S)(?<link>\\^[a-zA-Z0-9-]{1,64})(?=[ \\t]{0,9}$)";

  private static final Pattern FIELD =
      Pattern.compile(
          String.join(
              "|", EMOJI, DATAVIEW, ENCLOSED_DUE, BARE_DUE, REMINDER, TODO_TXT, KANBAN, BLOCK_LINK),
          Pattern.MULTILINE);

  /** What is evidently meant as a date, although it is none that can be read. */
  private static final Pattern ATTEMPT =
      Pattern.compile(
          "(?i)\\d{1,8}[-/.]\\d\\S{0,40}|\\d{8}\\b|(?:today|tomorrow|invalid date)(?![\\w'’])"
              + "|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\.? \\d\\d?\\b");

  private static final Pattern RULE =
      Pattern.compile("(?i)(?:every(?:(?!due:|\\bt:|\\brec:)[a-z\\d,\\s-]){0,200}(?<![\\s,-]))?");
  private static final Pattern NAMES = Pattern.compile("[\\w-]{1,64}(?:, ?[\\w-]{1,64}){0,20}");
  private static final Pattern EMPHASIS = Pattern.compile("[*_]{0,3}");
  private static final Pattern KEEP_OR_DELETE = Pattern.compile("(?i)keep|delete");

  private final MaskedText masked;
  private final String text;

  private FieldScanner(MaskedText masked) {
    this.masked = masked;
    this.text = masked.text();
  }

  /** The fields of {@code notations} in the text, or none unless one of them is a date. */
  static List<Field> in(MaskedText masked, Set<Notation> notations) {
    List<Field> fields = new FieldScanner(masked).all();
    fields.removeIf(
        field -> field.kind() != Kind.BLOCK_LINK && !notations.contains(field.notation()));
    if (fields.stream().noneMatch(field -> field.isDate() && field.notation() == Notation.KANBAN)) {
      fields.removeIf(field -> field.kind() == Kind.TIME);
    }
    demoteCardDates(fields);
    return fields.stream().anyMatch(Field::isDate) ? fields : List.of();
  }

  /** A Kanban date is the deadline, unless another notation gives one. Then it is a reminder. */
  private static void demoteCardDates(List<Field> fields) {
    if (fields.stream()
        .anyMatch(field -> field.kind() == Kind.DEADLINE && field.notation() != Notation.KANBAN)) {
      fields.replaceAll(
          field ->
              field.isDate() && field.notation() == Notation.KANBAN
                  ? new Field(
                      Kind.REMINDER,
                      field.notation(),
                      field.range(),
                      field.value(),
                      field.valueStart())
                  : field);
    }
  }

  private List<Field> all() {
    List<Field> fields = new ArrayList<>();
    Matcher match = FIELD.matcher(text);
    int at = 0;
    while (match.find(at)) {
      Field field = field(match);
      at = field == null ? match.end() : field.range().end() - masked.base();
      at = Math.max(at, match.start() + 1);
      if (field != null) {
        fields.add(field);
      }
      if (match.group("rule") != null) {
        fields.add(enclosed(Kind.REPEAT, Notation.REMINDER, match, "rule"));
      }
      FileLimit.DATES.check(fields.size());
    }
    return fields;
  }

  private @Nullable Field field(Matcher match) {
    if (match.group("emoji") != null) {
      return emoji(match);
    }
    if (match.group("key") != null) {
      Kind kind = dataview(match.group("key"));
      return kind == null || match.group("value").isEmpty()
          ? null
          : enclosed(kind, Notation.DATAVIEW, match, "value");
    }
    if (match.group("bare") != null) {
      return dated(Kind.DEADLINE, Notation.DUE, match);
    }
    if (match.group("due") != null) {
      return enclosed(Kind.DEADLINE, Notation.DUE, match, "due");
    }
    if (match.group("threshold") != null) {
      return dated(Kind.START, Notation.DUE, match);
    }
    if (match.group("rec") != null) {
      return enclosed(Kind.REPEAT, Notation.DUE, match, "rec");
    }
    if (match.group("reminder") != null) {
      return enclosed(Kind.REMINDER, Notation.REMINDER, match, "reminder");
    }
    return match.group("link") != null
        ? enclosed(Kind.BLOCK_LINK, Notation.TASKS, match, "link")
        : kanban(match);
  }

  /** Braces and links that hold no date or time are text. */
  private @Nullable Field kanban(Matcher match) {
    if (match.group("clock") != null) {
      return DateParser.parseTime(match.group("clock")).isPresent()
          ? enclosed(Kind.TIME, Notation.KANBAN, match, "clock")
          : null;
    }
    String group = match.group("card") != null ? "card" : "note";
    return DateParser.end(text, match.start(group)) == match.end(group)
        ? enclosed(Kind.DEADLINE, Notation.KANBAN, match, group)
        : null;
  }

  private @Nullable Field emoji(Matcher match) {
    return switch (match.group("emoji")) {
      case "📅", "📆", "🗓" -> dated(Kind.DEADLINE, Notation.TASKS, match);
      case "⏳", "⌛" -> dated(Kind.SCHEDULED, Notation.TASKS, match);
      case "🛫" -> dated(Kind.START, Notation.TASKS, match);
      case "⏰" -> dated(Kind.REMINDER, Notation.REMINDER, match);
      case "✅" -> dated(Kind.FINISHED, Notation.TASKS, match);
      case "➕", "❌" -> dated(Kind.HISTORY, Notation.TASKS, match);
      case "🔁" -> repeat(match);
      case "🆔" -> followed(Kind.ID, match, endOf(NAMES, match.end()));
      case "⛔" -> followed(Kind.HISTORY, match, endOf(NAMES, match.end()));
      case "🏁" -> followed(Kind.ON_COMPLETION, match, endOf(KEEP_OR_DELETE, match.end()));
      default -> enclosed(Kind.PRIORITY, Notation.TASKS, match, "emoji");
    };
  }

  private static @Nullable Kind dataview(String key) {
    return switch (key.toLowerCase(Locale.ROOT)) {
      case "due" -> Kind.DEADLINE;
      case "scheduled" -> Kind.SCHEDULED;
      case "start" -> Kind.START;
      case "repeat" -> Kind.REPEAT;
      case "priority" -> Kind.PRIORITY;
      case "id" -> Kind.ID;
      case "oncompletion" -> Kind.ON_COMPLETION;
      case "completion" -> Kind.FINISHED;
      case "created", "cancelled", "dependson" -> Kind.HISTORY;
      default -> null;
    };
  }

  /** The words on the next line belong to a rule only if a formatter wrapped it there. */
  private @Nullable Field repeat(Matcher match) {
    int end = endOf(RULE, match.end());
    String rule = text.substring(match.end(), end);
    while (rule.indexOf('\n') >= 0 && RepeatRules.parse(rule, LocalDate.EPOCH) == null) {
      rule = rule.substring(0, rule.lastIndexOf('\n')).stripTrailing();
    }
    return followed(Kind.REPEAT, match, match.end() + rule.length());
  }

  /** A sign that no date follows is decoration. */
  private @Nullable Field dated(Kind kind, Notation notation, Matcher sign) {
    int start = endOf(EMPHASIS, sign.end());
    int end = DateParser.end(text, start);
    if (end < 0 || (end < text.length() && Character.isLetterOrDigit(text.charAt(end)))) {
      end = endOf(ATTEMPT, start);
    }
    if (end < 0) {
      return null;
    }
    int closed = Math.min(endOf(EMPHASIS, end), end + start - sign.end());
    return field(kind, notation, sign.start(), closed, start, end);
  }

  private @Nullable Field followed(Kind kind, Matcher sign, int end) {
    return end < 0 ? null : field(kind, Notation.TASKS, sign.start(), end, sign.end(), end);
  }

  private Field enclosed(Kind kind, Notation notation, Matcher match, String value) {
    return field(kind, notation, match.start(), match.end(), match.start(value), match.end(value));
  }

  private Field field(Kind kind, Notation notation, int start, int end, int from, int to) {
    int base = masked.base();
    return new Field(
        kind, notation, new Range(base + start, base + end), text.substring(from, to), base + from);
  }

  private int endOf(Pattern pattern, int start) {
    Matcher match = pattern.matcher(text).region(start, text.length());
    return match.lookingAt() ? match.end() : -1;
  }
}
