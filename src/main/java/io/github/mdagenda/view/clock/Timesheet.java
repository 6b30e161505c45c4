package io.github.mdagenda.view.clock;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.org.OrgDocument;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The clocks of some documents, and the lines that look like clocks but cannot be counted. */
public final class Timesheet {
  private static final Pattern CLOCK =
      Pattern.compile("[ \\t]*+(?:CLOCK:|(?i:(?<clk>#\\+CLK:)))[ \\t]*+");

  /** The day's name may be in any language. Logseq adds seconds. */
  private static final Pattern STAMP =
      Pattern.compile(
          "\\[(\\d{4})-(\\d\\d)-(\\d\\d)(?: ++[^\\]\\d ]++)? ++(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d))? *\\]");

  private static final Pattern UNTIL = Pattern.compile(" *-{1,3} *");

  private final ZonedDateTime now;
  private final List<ClockedTime> clocks = new ArrayList<>();
  private final List<Diagnostic> problems = new ArrayList<>();

  /** Reads {@code documents}, whose times are on the wall clock of {@code now}'s zone. */
  public Timesheet(List<Document> documents, ZonedDateTime now) {
    this.now = now.truncatedTo(ChronoUnit.MINUTES);
    for (Document document : documents) {
      read(document);
    }
  }

  /** The clocks, by file and line. */
  public List<ClockedTime> clocks() {
    return List.copyOf(clocks);
  }

  public List<Diagnostic> problems() {
    return List.copyOf(problems);
  }

  private void read(Document document) {
    SourceFile source = document.source();
    Matcher clock = CLOCK.matcher(source.text());
    IntPredicate isText = null;
    for (int line = 1; line <= source.lineCount(); line++) {
      if (!clock.region(source.lineStart(line), source.lineEnd(line)).lookingAt()) {
        continue;
      }
      isText = isText == null ? textLines(document) : isText;
      try {
        if (isText.test(line)) {
          clocks.add(
              clocked(
                  document,
                  new Range(clock.end(), source.lineEnd(line)),
                  clock.group("clk") != null));
        }
      } catch (DateTimeException e) {
        problems.add(
            source.diagnostic(
                Severity.WARNING, clock.end(), "this clock is not counted: " + e.getMessage()));
      }
    }
  }

  /** Which lines are outside code and other blocks. */
  private static IntPredicate textLines(Document document) {
    BitSet lines = new BitSet();
    if (document instanceof MarkdownDocument markdown) {
      for (Block block : markdown.blocks()) {
        if (block.kind() == Block.Kind.PARAGRAPH) {
          block.lines().forEach(line -> lines.set(document.source().lineOf(line.start())));
        }
      }
    }
    return document instanceof OrgDocument org
        ? line -> !org.blocks().isVerbatim(line)
        : lines::get;
  }

  private ClockedTime clocked(Document document, Range range, boolean clk) {
    String text = document.source().text(range);
    Matcher stamp = STAMP.matcher(text);
    if (!stamp.lookingAt()) {
      throw unreadable();
    }
    String rest = text.substring(stamp.end());
    boolean timed = !clk || !rest.isBlank();
    boolean running = timed && rest.isBlank();
    ZonedDateTime start = timed ? moment(stamp) : day(stamp).atStartOfDay(now.getZone());
    Duration duration = timed ? Duration.between(start, running ? now : end(rest)) : time(stamp);
    if (duration.isNegative()) {
      throw new DateTimeException(running ? "it starts in the future" : "it ends before it starts");
    }
    List<Node> above = above(document, range.start());
    Set<String> labels = new LinkedHashSet<>();
    above.forEach(node -> labels.addAll(node.tags()));
    return new ClockedTime(
        document.path(),
        document.source().lineOf(range.start()),
        above.stream().map(Node::title).toList(),
        List.copyOf(labels),
        start,
        duration,
        timed,
        running);
  }

  private ZonedDateTime end(String rest) {
    Matcher until = UNTIL.matcher(rest);
    Matcher stamp = STAMP.matcher(rest);
    if (!until.lookingAt() || !stamp.region(until.end(), rest.length()).lookingAt()) {
      throw unreadable();
    }
    return moment(stamp);
  }

  private ZonedDateTime moment(Matcher stamp) {
    if (time(stamp).compareTo(Duration.ofDays(1)) > 0) {
      throw new DateTimeException("a day has no hour " + stamp.group(4));
    }
    return day(stamp).atStartOfDay().plus(time(stamp)).atZone(now.getZone());
  }

  private static LocalDate day(Matcher stamp) {
    return LocalDate.of(number(stamp, 1), number(stamp, 2), number(stamp, 3));
  }

  private static Duration time(Matcher stamp) {
    return Duration.ofHours(number(stamp, 4))
        .plusMinutes(number(stamp, 5))
        .plusSeconds(number(stamp, 6));
  }

  private static int number(Matcher stamp, int group) {
    return stamp.group(group) == null ? 0 : Integer.parseInt(stamp.group(group));
  }

  /** The headings and tasks that {@code offset} lies beneath, outermost first. */
  private static List<Node> above(Document document, int offset) {
    List<Node> above = new ArrayList<>();
    for (Node node = holding(document.nodes(), offset);
        node != null;
        node = holding(node.children(), offset)) {
      if (node.kind() == Node.Kind.HEADING || node.task() != null) {
        above.add(node);
      }
    }
    return above;
  }

  private static @Nullable Node holding(List<Node> siblings, int offset) {
    int low = 0;
    int high = siblings.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (siblings.get(middle).range().end() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < siblings.size() && siblings.get(low).range().contains(offset)
        ? siblings.get(low)
        : null;
  }

  private static DateTimeException unreadable() {
    return new DateTimeException("write it as [2026-02-10 Tue 09:00]--[2026-02-10 Tue 10:30]");
  }
}
