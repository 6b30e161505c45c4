package io.github.mdagenda.format.org;

import io.github.mdagenda.core.task.Interval;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reports text that was evidently meant as Org syntax, but that Emacs would silently ignore. */
final class OrgLinter {
  /** The start of a line up to a no-break space where Org needs a plain one, or may. */
  private static final Pattern BEFORE_NO_BREAK =
      Pattern.compile(
          "(?:\\*++ *+|\\*++ ++(?<word>[^\\h]++)|[ \\t]*+(?:[-+]|\\d{1,9}[.)])(?: ++\\[[ xX-]\\]| *+(?=\\h\\[))"
              + "|[ \\t]*+#\\+(?i:(?:SEQ_|TYP_)?TODO|FILETAGS|PRIORITIES|STARTUP):.{0,500}?"
              + "|.{0,200}?\\b(?:SCHEDULED|DEADLINE): *+)[\\u00a0\\u2007\\u202f]");

  private final SourceFile source;
  private final List<Diagnostic> found = new ArrayList<>();

  OrgLinter(SourceFile source) {
    this.source = source;
    found.addAll(source.diagnostics());
  }

  List<Diagnostic> all() {
    return List.copyOf(found);
  }

  void headlineInBlock(int line) {
    report(
        Severity.WARNING,
        source.lineStart(line),
        "Emacs takes this line of a block for a headline; put a comma before it");
  }

  /** Names the no-break spaces that make Org misread a star, a keyword, a bullet or a setting. */
  void checkSpaces(BlockIndex blocks, TodoKeywords keywords) {
    if (!source.hasNoBreakSpace()) {
      return;
    }
    Matcher start = BEFORE_NO_BREAK.matcher(source.text());
    for (int line = 1; line <= source.lineCount(); line++) {
      if (start.region(source.lineStart(line), source.lineEnd(line)).lookingAt()
          && !blocks.contains(line)
          && (start.group("word") == null || keywords.contains(start.group("word")))) {
        report(
            Severity.WARNING,
            start.end() - 1,
            "this is a no-break space, which Org reads as part of a word; type an ordinary space");
      }
    }
  }

  /** Says that {@code headline} has more {@code things} than the {@code most} that were kept. */
  void tooMany(Headline headline, int most, String things) {
    report(
        Severity.WARNING,
        headline.starsRange().start(),
        "this headline has more than " + most + " " + things + "; the rest are left out");
  }

  void diaries(List<Integer> offsets) {
    for (int offset : offsets) {
      report(Severity.NOTICE, offset, "diary expressions are never evaluated, so this has no date");
    }
  }

  void check(OrgEntry entry) {
    checkPlanning(entry.planning());
    for (OrgTimestamp timestamp : entry.timestamps()) {
      if (timestamp.active()) {
        checkTimestamp(timestamp);
        checkPlace(timestamp);
      }
    }
  }

  private void checkPlanning(PlanningLine planning) {
    if (planning.line() == 0) {
      return;
    }
    int at = source.lineStart(planning.line());
    for (PlanningLine.Part part : planning.parts()) {
      if (part.timestamp().active() && part.keyword() != PlanningLine.Keyword.CLOSED) {
        checkDateless(at, part.start());
        checkTimestamp(part.timestamp());
        at = part.timestamp().wholeRange().end();
      }
    }
    checkDateless(at, source.lineEnd(planning.line()));
  }

  /** Reports each SCHEDULED and DEADLINE in a stretch that gave no date. */
  private void checkDateless(int from, int to) {
    String text = source.text();
    for (int at = from; at < to; at++) {
      PlanningLine.Keyword keyword = PlanningLine.keywordAt(text, at);
      if (keyword != null && keyword != PlanningLine.Keyword.CLOSED) {
        int start = LineChecks.skipBlanks(text, at + keyword.name().length() + 1, to);
        if (text.startsWith("<%%(", start)) {
          diaries(List.of(start));
        } else {
          report(
              Severity.WARNING,
              start,
              keyword + " needs an active timestamp, such as <2026-02-10 Tue>");
        }
      }
    }
  }

  private void checkTimestamp(OrgTimestamp timestamp) {
    int start = timestamp.range().start();
    TimestampStep repeater = timestamp.repeater();
    if (!timestamp.possible()) {
      report(Severity.ERROR, start, source.text(timestamp.wholeRange()) + " does not exist");
    } else if (repeater != null
        && repeater.unit() == Interval.Unit.HOUR
        && timestamp.time() == null) {
      report(Severity.WARNING, start, "a repeat in hours needs a time; counting from 00:00");
    }
  }

  private void checkPlace(OrgTimestamp timestamp) {
    int colon = LineChecks.trimEnd(source.text(), 0, timestamp.range().start()) - 1;
    for (String keyword : List.of("SCHEDULED", "DEADLINE")) {
      int start = colon - keyword.length();
      if (source.text().startsWith(":", colon) && source.text().startsWith(keyword, start)) {
        report(
            Severity.WARNING,
            start,
            keyword + " counts only on the line right below its headline; here it is an event");
      }
    }
  }

  private void report(Severity severity, int offset, String message) {
    found.add(source.diagnostic(severity, offset, message));
  }
}
