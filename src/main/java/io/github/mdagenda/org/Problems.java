package io.github.mdagenda.org;

import io.github.mdagenda.outline.Interval;
import io.github.mdagenda.text.Diagnostic;
import io.github.mdagenda.text.Severity;
import io.github.mdagenda.text.SourceFile;
import java.util.ArrayList;
import java.util.List;

/** Finds what Org would pass over in silence, though its author meant something by it. */
final class Problems {
  private final SourceFile source;
  private final List<Diagnostic> found = new ArrayList<>();

  Problems(SourceFile source) {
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

  private void checkPlanning(Planning planning) {
    if (planning.line() == 0) {
      return;
    }
    String text = source.text();
    int end = source.lineEnd(planning.line());
    for (int at = source.lineStart(planning.line()); at < end; at++) {
      Planning.Keyword keyword = Planning.keywordAt(text, at);
      if (keyword != null && keyword != Planning.Keyword.CLOSED) {
        int start = Lines.skipBlanks(text, at + keyword.name().length() + 1, end);
        OrgTimestamp timestamp = OrgTimestamp.parse(text, start, end);
        if (text.startsWith("<%%(", start)) {
          diaries(List.of(start));
        } else if (timestamp == null || !timestamp.active()) {
          report(
              Severity.WARNING,
              start,
              keyword + " needs an active timestamp, such as <2026-02-10 Tue>");
        } else {
          checkTimestamp(timestamp);
        }
      }
    }
  }

  private void checkTimestamp(OrgTimestamp timestamp) {
    int start = timestamp.range().start();
    Step repeater = timestamp.repeater();
    if (!timestamp.possible()) {
      report(Severity.ERROR, start, source.text(timestamp.wholeRange()) + " does not exist");
    } else if (repeater != null
        && repeater.unit() == Interval.Unit.HOUR
        && timestamp.time() == null) {
      report(Severity.WARNING, start, "a repeat in hours needs a time; counting from 00:00");
    }
  }

  private void checkPlace(OrgTimestamp timestamp) {
    int colon = Lines.trimEnd(source.text(), 0, timestamp.range().start()) - 1;
    for (String keyword : List.of("SCHEDULED", "DEADLINE")) {
      int start = colon - keyword.length();
      if (source.text().startsWith(keyword + ":", start)) {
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
