package io.github.mdagenda.format.markdown.logseq;

import io.github.mdagenda.core.task.Interval;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.markdown.block.FileLimit;
import io.github.mdagenda.format.markdown.block.MaskedText;
import io.github.mdagenda.format.markdown.fields.Field;
import io.github.mdagenda.format.markdown.fields.Field.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the keyword, priority and planning of one of Logseq's bullets. */
final class LogseqScanner {
  private static final Pattern PLANNING_LINE = Pattern.compile("\\s*+(?:SCHEDULED|DEADLINE): <\\d");
  private static final Pattern HEAD =
      Pattern.compile(
          "\\s*+(?:#{1,6} )?(?:(?<keyword>TODO|DOING|DONE|LATER|NOW|WAITING|WAIT|CANCELL?ED|IN-PROGRESS|STARTED)\\s++)?"
              + "(?<cookie>\\[#(?<priority>[A-C])\\])?");
  private static final Pattern PLANNING =
      Pattern.compile(
          "(?<!\\S)(?<kind>SCHEDULED|DEADLINE):\\s*+(?:\\\\?<(?<stamp>\\d[^<>]{0,80})>|<?(?<loose>\\d\\S{0,40}))");
  private static final Pattern REPEATER =
      Pattern.compile("\\s(\\.\\+|\\+\\+|\\+)([1-9]\\d{0,3})([hdwmy])\\s?$");
  private static final Pattern NOT_TITLE =
      Pattern.compile("(?<!\\S)(?:SCHEDULED:|DEADLINE:|:LOGBOOK:|[\\w-]{1,40}:: )");

  private LogseqScanner() {}

  /**
   * The {@code .+1d} that ends a timestamp.
   *
   * @param mark {@code +}, {@code ++} or {@code .+}
   * @param start where it starts in the timestamp's text, with the blank before it
   */
  record Repeater(String mark, Interval step, int start) {}

  /** The repeater of {@code date}, which must have a {@link Field#step}. */
  static Repeater repeaterOf(SourceFile source, Field date) {
    return repeater(source.text(new Range(date.valueStart(), date.range().end())).replace(">", ""))
        .orElseThrow();
  }

  private static Optional<Repeater> repeater(String timestamp) {
    Matcher parts = REPEATER.matcher(timestamp);
    if (!parts.find()) {
      return Optional.empty();
    }
    Interval step = Interval.of(Integer.parseInt(parts.group(2)), parts.group(3).charAt(0));
    return Optional.of(new Repeater(parts.group(1), step, parts.start()));
  }

  /**
   * The fields of the bullet that opens with {@code head}, or none if {@code body} plans nothing.
   */
  static List<Field> fields(MaskedText head, MaskedText body) {
    List<Field> fields = new ArrayList<>();
    Matcher start = HEAD.matcher(head.text());
    boolean hasKeyword = start.lookingAt() && start.group("keyword") != null;
    if (hasKeyword) {
      fields.add(field(Kind.KEYWORD, head, start, "keyword", "keyword"));
    }
    if (start.group("priority") != null) {
      fields.add(field(Kind.PRIORITY, head, start, "cookie", "priority"));
    }
    int undated = fields.size();
    Matcher planning = PLANNING.matcher(body.text());
    while (planning.find()) {
      Kind kind = planning.group("kind").equals("DEADLINE") ? Kind.DEADLINE : Kind.SCHEDULED;
      if (planning.group("stamp") != null || hasKeyword) {
        fields.add(
            field(
                kind, body, planning, "kind", planning.group("stamp") != null ? "stamp" : "loose"));
        FileLimit.DATES.check(fields.size());
      }
    }
    return fields.size() > undated ? fields : List.of();
  }

  static boolean startsWithPlanning(String line) {
    return PLANNING_LINE.matcher(line).lookingAt();
  }

  /** The offset at which a bullet's planning, properties and logbook start. */
  static int titleEnd(MaskedText head) {
    Matcher end = NOT_TITLE.matcher(head.text());
    return head.base() + (end.find() ? end.start() : head.text().length());
  }

  private static Field field(
      Kind kind, MaskedText masked, Matcher match, String sign, String value) {
    int base = masked.base();
    int end = sign.equals("kind") ? match.end() : match.end(sign);
    Repeater repeater = repeater(match.group(value)).orElse(null);
    return new Field(
        kind,
        Notation.LOGSEQ,
        new Range(base + match.start(sign), base + end),
        repeater == null ? match.group(value) : match.group(value).substring(0, repeater.start()),
        base + match.start(value),
        repeater == null ? null : repeater.step());
  }
}
