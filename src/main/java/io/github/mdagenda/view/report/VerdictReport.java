package io.github.mdagenda.view.report;

import io.github.mdagenda.core.agenda.LapseRule;
import io.github.mdagenda.core.task.DateVerdict;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import java.time.LocalDate;
import java.util.List;

/** What became of the date-like texts of a file, for {@code check}. */
public final class VerdictReport {
  private static final int LONGEST_TEXT = 80;

  private VerdictReport() {}

  /** A notice for each date that would be an entry if the file settled what day it means. */
  public static List<Diagnostic> doubts(Document document) {
    SourceFile source = document.source();
    return document.dateVerdicts().stream()
        .filter(DateVerdict::isDoubt)
        .map(
            doubt ->
                source.diagnostic(
                    Severity.NOTICE,
                    doubt.range().start(),
                    quote(source, doubt) + " is not read: " + doubt.reason()))
        .toList();
  }

  /**
   * One line for each text, such as {@code a.md:3:9: "1 May 2026" is an event on 2026-05-01: …}.
   */
  public static String explain(Document document, LapseRule lapse) {
    SourceFile source = document.source();
    StringBuilder text = new StringBuilder();
    for (DateVerdict verdict : document.dateVerdicts()) {
      int start = verdict.range().start();
      String place = source.path() + ":" + source.lineOf(start) + ":" + source.columnOf(start);
      String line =
          "%s: %s is %s: %s"
              .formatted(place, quote(source, verdict), outcome(verdict), verdict.reason());
      text.append(Strings.printable(line))
          .append(
              hasLapsed(verdict, lapse)
                  ? "; it has lapsed, being more than " + LapseRule.DAYS + " days past"
                  : "")
          .append('\n');
    }
    return text.toString();
  }

  private static String quote(SourceFile source, DateVerdict verdict) {
    return '"' + Strings.shorten(Strings.squeeze(source.text(verdict.range())), LONGEST_TEXT) + '"';
  }

  private static String outcome(DateVerdict verdict) {
    String day = verdict.date() == null ? "" : " on " + verdict.date();
    return switch (verdict.outcome()) {
      case DEADLINE -> "a deadline" + day;
      case EVENT -> "an event" + day;
      case FINISHED -> "a finished entry" + day;
      case DOUBT -> "in doubt";
      case NOTHING -> "no entry";
    };
  }

  private static boolean hasLapsed(DateVerdict verdict, LapseRule lapse) {
    LocalDate day = verdict.date();
    boolean isEntry =
        verdict.outcome() != DateVerdict.Outcome.DOUBT
            && verdict.outcome() != DateVerdict.Outcome.NOTHING;
    return isEntry && day != null && lapse.covers(day);
  }
}
