package io.github.mdagenda.format.org;

import io.github.mdagenda.core.task.CannotEditException;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.TaskSyntax;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.TextScan;
import io.github.mdagenda.core.text.UsageException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Edits an Org headline as Emacs does. Finishing sets the done keyword, or moves its repeaters on.
 */
final class OrgSyntax implements TaskSyntax {
  private final SourceFile source;
  private final TodoKeywords keywords;
  private final OrgEntry entry;
  private final OrgLogging logging;
  private final Task task;

  OrgSyntax(OrgDocument document, OrgEntry entry, Task task) {
    this.source = document.source();
    this.keywords = document.keywords();
    this.entry = entry;
    this.logging = new OrgLogging(document.settings(), entry);
    this.task = task;
  }

  @Override
  public List<Edit> finish(LocalDate occurrence, LocalDateTime now) throws CannotEditException {
    boolean repeats = task.repeats();
    if (!repeats) {
      refuseUnreadableRepeater();
    }
    Headline headline = entry.headline();
    List<Edit> inHeadline = new ArrayList<>(keywordEdits(repeats ? keywordAgain() : doneKeyword()));
    List<Edit> edits = new ArrayList<>();
    OrgEntryEditor lines = new OrgEntryEditor(source, entry);
    if (repeats) {
      lines.planning(repeatedPlanning(now));
      for (OrgTimestamp timestamp : entry.timestamps()) {
        boolean inTitle = headline.titleRange().contains(timestamp.range());
        (inTitle ? inHeadline : edits).addAll(advanced(timestamp, now));
      }
      if (logging.logsRepeats() || isClocked()) {
        lines.property("LAST_REPEAT", OrgTimestamp.inactive(now));
      }
    } else if (logging.closes()) {
      String rest =
          planningWithout(
              part -> part.keyword() == PlanningLine.Keyword.CLOSED, timestamp -> List.of());
      lines.planning(("CLOSED: " + OrgTimestamp.inactive(now) + " " + rest).strip());
    }
    logging
        .note(headline.keyword(), doneKeyword(), repeats, now)
        .ifPresent(note -> log(note, lines));
    edits.addAll(OrgHeadlineEdits.aligned(source, headline, inHeadline));
    edits.addAll(lines.edits());
    return edits;
  }

  @Override
  public List<Edit> setDate(Timestamp timestamp, When to) {
    OrgTimestamp written =
        timestamps()
            .filter(candidate -> candidate.wholeRange().equals(timestamp.range()))
            .findFirst()
            .orElseThrow();
    List<Edit> edits = OrgDateEdits.move(source, written, to);
    return entry.headline().titleRange().contains(written.range())
        ? OrgHeadlineEdits.aligned(source, entry.headline(), edits)
        : edits;
  }

  @Override
  public List<Edit> logMove(Timestamp timestamp, LocalDateTime now) {
    OrgEntryEditor lines = new OrgEntryEditor(source, entry);
    logging
        .moveNote(timestamp.kind(), source.text(timestamp.range()), now)
        .ifPresent(note -> log(note, lines));
    return lines.edits();
  }

  private Stream<OrgTimestamp> timestamps() {
    return Stream.concat(
        entry.planning().parts().stream().map(PlanningLine.Part::timestamp),
        entry.timestamps().stream());
  }

  private void refuseUnreadableRepeater() throws CannotEditException {
    for (OrgTimestamp timestamp : timestamps().toList()) {
      String text = source.text(timestamp.range());
      if (timestamp.active()
          && timestamp.repeater() == null
          && OrgTimestamp.suggestsRepeater(text)) {
        throw CannotEditException.unreadableRepeat(text);
      }
    }
  }

  private void log(String note, OrgEntryEditor lines) {
    logging
        .drawer()
        .ifPresentOrElse(
            drawer -> lines.noteInDrawer(note, drawer, logging.newestFirst()),
            () -> lines.note(note, logging.newestFirst()));
  }

  /** The first done keyword of the headline's own sequence, or else of the file. */
  private String doneKeyword() {
    return Stream.concat(
            keywords.sequenceOf(entry.headline().keyword()).stream()
                .flatMap(sequence -> sequence.states().done().stream()),
            keywords.states().done().stream())
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    source.path() + " has no #+TODO line, and todo-keywords is empty"));
  }

  /** The keyword with which a repeating headline starts over. */
  private String keywordAgain() {
    String wanted = entry.drawer().values().getOrDefault("REPEAT_TO_STATE", "");
    String current = entry.headline().keyword();
    return keywords.contains(wanted)
        ? wanted
        : keywords
            .sequenceOf(current)
            .filter(sequence -> !sequence.types())
            .map(sequence -> sequence.states().all().get(0))
            .orElse(current);
  }

  private List<Edit> keywordEdits(String keyword) {
    Headline headline = entry.headline();
    return keyword.equals(headline.keyword())
        ? List.of()
        : List.of(
            new Edit(
                headline.keywordRange(), headline.keyword().isEmpty() ? " " + keyword : keyword));
  }

  /** A SCHEDULED that does not repeat was for this occurrence alone, and goes with CLOSED. */
  private String repeatedPlanning(LocalDateTime now) {
    return planningWithout(
        part ->
            part.keyword() == PlanningLine.Keyword.CLOSED
                || (part.keyword() == PlanningLine.Keyword.SCHEDULED
                    && part.timestamp().active()
                    && part.timestamp().repeater() == null),
        timestamp -> advanced(timestamp, now));
  }

  private String planningWithout(
      Predicate<PlanningLine.Part> dropped, Function<OrgTimestamp, List<Edit>> change) {
    int line = entry.planning().line();
    if (line == 0) {
      return "";
    }
    StringBuilder text = new StringBuilder();
    int at = source.lineStart(line);
    for (PlanningLine.Part part : entry.planning().parts()) {
      if (dropped.test(part)) {
        text.append(source.text(), at, part.start());
        at =
            TextScan.skip(
                source.text(), ' ', part.timestamp().wholeRange().end(), source.lineEnd(line));
      } else {
        for (Edit edit : change.apply(part.timestamp())) {
          text.append(source.text(), at, edit.range().start()).append(edit.replacement());
          at = edit.range().end();
        }
      }
    }
    return text.append(source.text(), at, source.lineEnd(line)).toString().strip();
  }

  /** Each half of a range moves by its own repeater. */
  private List<Edit> advanced(OrgTimestamp timestamp, LocalDateTime now) {
    List<Edit> edits = new ArrayList<>();
    for (OrgTimestamp half = timestamp; half != null; half = half.until()) {
      TimestampStep repeater = half.repeater();
      if (half.active() && repeater != null) {
        edits.add(new Edit(half.range(), OrgRepeater.advance(half, repeater, now)));
      }
    }
    return edits;
  }

  private boolean isClocked() {
    return source
        .text(entry.section().range())
        .lines()
        .anyMatch(line -> line.stripLeading().startsWith("CLOCK:"));
  }
}
