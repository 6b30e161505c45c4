package io.github.mdagenda.bot;

import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.agenda.LineLinks;
import java.util.List;
import java.util.function.Supplier;

/**
 * What a run found and did.
 *
 * @param links the addresses of the agenda's lines
 * @param summary the agenda in Markdown, within the limit of a step's summary; it is made on
 *     demand, since its hint about plain dates parses the files again
 * @param commit the commit that it made; empty if none
 */
public record RunOutcome(
    Status status,
    Agenda agenda,
    LineLinks links,
    Supplier<String> summary,
    int overdue,
    int dueToday,
    List<Integer> opened,
    List<Integer> closed,
    String commit) {

  /** How the run ended. */
  public enum Status {
    FINE,
    /** It found what {@code fail-on} names. */
    FINDINGS,
    /** GitHub or a file failed. */
    FAILED
  }
}
