package io.github.mdagenda.format.markdown.plain;

import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.format.date.WrittenDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a date is a deadline, an event or nothing. A wrong issue costs far more than a
 * missed date, so a deadline needs a cue, and in doubt a date is an event or nothing.
 */
final class DateRules {
  /** A longer sentence explains something, and is no entry. In characters. */
  private static final int LONGEST_SENTENCE = 220;

  private static final int LONGEST_LABEL_LINE = 100;

  /** A line with more dates enumerates them. */
  private static final int MOST_DATES = 3;

  private final DateMention mention;
  private final Passage passage;
  private final PassageContext around;

  private DateRules(DateMention mention) {
    this.mention = mention;
    this.passage = mention.passage;
    this.around = PassageContext.of(passage);
  }

  static DateRuling judge(DateMention mention) {
    return new DateRules(mention).judge();
  }

  private DateRuling judge() {
    Optional<String> reason = whyNoEntry();
    if (reason.isPresent()) {
      return DateRuling.nothing(reason.get());
    }
    TableRow row = passage.row;
    if (row != null) {
      return inCell(row);
    }
    if (mention.mayBeNumber() && !isPlainlyDate()) {
      return DateRuling.nothing("with no year, weekday or cue it may be a fraction or a score");
    }
    if (mention.isCalledDue() || mention.isCalledBy()) {
      return afterCue();
    }
    if (passage.dates().size() > MOST_DATES) {
      return DateRuling.nothing("it is one of many dates in a line, and has no cue");
    }
    if (passage.box != null) {
      return onCheckbox();
    }
    return passage.kind == Passage.Kind.HEADING ? inHeading() : inLine();
  }

  /** What rules a date out wherever it stands. */
  private Optional<String> whyNoEntry() {
    if (isReplaced()) {
      return Optional.of("it is struck through");
    }
    if (mention.isOpenEnded()) {
      return Optional.of("it begins something that has no end");
    }
    if (mention.isQuotedValue()
        || passage.isExample
        || (passage.box == null && passage.hasLabel(Cue.EXAMPLE))) {
      return Optional.of("it is data or an example");
    }
    if (mention.lead.contains(Cue.STAMP) && !mention.isCalledBy() && !isPlannedHere()) {
      return Optional.of("the word before it says when something happened");
    }
    if (around.kind() == PassageContext.Kind.HISTORY && !isOnCheckbox() && !isDueLine()) {
      return Optional.of("it is history or data, " + around.place());
    }
    return Optional.empty();
  }

  /** "Due: …" under "Archive the old logs" is a deadline, whatever words its heading has. */
  private boolean isDueLine() {
    return passage.hasLabel(Cue.DUE)
        && around.source().kind == Passage.Kind.HEADING
        && around.source().words().size() > 3;
  }

  /** A struck date counts only as that of a finished entry, with no other date in its place. */
  private boolean isReplaced() {
    WrittenDate last = passage.dates().get(passage.dates().size() - 1);
    return passage.isStruck(mention.date.start())
        && (!passage.isStruck(last.start())
            || !mention.date.equals(last)
            || PassageStatus.of(passage) == Task.Status.OPEN);
  }

  /** "It will be released on …" is no stamp. */
  private boolean isPlannedHere() {
    return mention.comesAfter(Cue.FUTURE);
  }

  private boolean isOnCheckbox() {
    return passage.box != null
        || (passage.parent != null && passage.parent.box != null && mention.isCalledDue());
  }

  private boolean isPlainlyDate() {
    if (mention.lead.contains(Cue.DUE)) {
      return true;
    }
    if (mention.isCalledBy()) {
      return mention.date.impliedOrder() != null
          && (around.isPlan() || passage.box != null || passage.has(Cue.REQUEST));
    }
    return around.isPlan() && mention.isSetApart() && mention.standsAlone();
  }

  private DateRuling afterCue() {
    boolean isDue = mention.isCalledDue();
    boolean isTask = passage.box != null || passage.kind == Passage.Kind.HEADING;
    if (!isTask && isAboutThePast()) {
      return DateRuling.nothing("its sentence is about the past");
    }
    if (!isTask && passage.visibleLength() > LONGEST_SENTENCE) {
      return isDue
          ? DateRuling.event("it follows a cue, but in a long sentence")
          : DateRuling.nothing("its sentence is too long to be an entry");
    }
    if (!isDue && !isTask && !around.isPlan() && !passage.has(Cue.REQUEST)) {
      return afterWeakCue();
    }
    return DateRuling.deadline(
        mention.date, "it stands with a cue such as \"" + (isDue ? "due" : "by") + "\"");
  }

  /** Judges "by" or "until" outside a plan, in a text that asks for nothing. */
  private DateRuling afterWeakCue() {
    if (!mention.isWholeDay() && !passage.has(Cue.FUTURE)) {
      return DateRuling.nothing("it is a period in a sentence that plans nothing");
    }
    if (around.kind() == PassageContext.Kind.MINUTES && !passage.has(Cue.FUTURE)) {
      return DateRuling.nothing("it is a remark in minutes, and asks for nothing");
    }
    return passage.isProse() || around.kind() == PassageContext.Kind.MINUTES
        ? DateRuling.event("it follows a weak cue, in prose or minutes that ask for nothing")
        : DateRuling.deadline(mention.date, "it stands with a cue such as \"by\"");
  }

  private DateRuling onCheckbox() {
    if (mention.isFirst()
        && !mention.mayBeNumber()
        && around.kind() != PassageContext.Kind.HISTORY) {
      return DateRuling.deadline(mention.date, "it leads a checkbox");
    }
    if (isAboutThePast()) {
      return DateRuling.nothing("its sentence is about the past");
    }
    return (mention.isSetApart() && !mention.comesAfter(Cue.STAMP))
            || mention.lead.contains(Cue.FILLER)
            || isPlannedHere()
        ? DateRuling.event("it is on a checkbox, with no cue")
        : DateRuling.nothing("it is only mentioned on a checkbox");
  }

  private DateRuling inHeading() {
    PassageContext.Kind own = PassageContext.kindOf(passage);
    boolean isNamed = !PlainTitles.ownTitle(passage).isEmpty();
    if (passage.isTitle()) {
      return DateRuling.nothing("it is the document's own date");
    }
    if (own == PassageContext.Kind.HISTORY
        || own == PassageContext.Kind.MINUTES
        || (around.kind() == PassageContext.Kind.MINUTES && !passage.has(Cue.FUTURE))) {
      return DateRuling.nothing("it is the date of minutes or of a record");
    }
    if (passage.isAboveDates && !isNamed) {
      return DateRuling.nothing("it heads entries that have dates of their own");
    }
    if (passage.has(Cue.DUE)) {
      return DateRuling.deadline(mention.date, "its heading names a deadline");
    }
    if (around.isPlan() || own == PassageContext.Kind.PLAN) {
      return DateRuling.event("it is in a heading of a plan");
    }
    return passage.isAboveOpenWork && (isNamed || !mention.isWholeDay())
        ? DateRuling.event("it is in a heading above open work")
        : DateRuling.nothing("its heading is in no plan, and above no open work");
  }

  /** Judges a list item or a sentence whose date has no cue. */
  private DateRuling inLine() {
    boolean isListed =
        passage.kind == Passage.Kind.ITEM || passage.visibleLength() <= LONGEST_LABEL_LINE;
    if (isAboutThePast()) {
      return DateRuling.nothing("its sentence is about the past");
    }
    if (isOwnDate()) {
      return DateRuling.nothing("it is the document's own date");
    }
    if (around.isPlan() && isListed && mention.isSetApart() && !isBareLineUnderTitle()) {
      return inPlan();
    }
    if (announces(isListed)) {
      return DateRuling.event("its sentence is about the future");
    }
    return isListed
            && mention.isSetApart()
            && (passage.has(Cue.DUE) || (mention.comesAfter(Cue.PLAN) && !passage.has(Cue.MINUTES)))
        ? DateRuling.event("its line names something planned")
        : DateRuling.nothing("it has no cue, and is in no plan");
  }

  private DateRuling inPlan() {
    boolean isDeadline =
        passage.has(Cue.DUE)
            || (around.kind() == PassageContext.Kind.DEADLINES
                && around.source().equals(passage.parent));
    return isDeadline && !mention.mayBeNumber()
        ? DateRuling.deadline(mention.date, "it is listed as a deadline, " + around.place())
        : DateRuling.event("it is listed in a plan, " + around.place());
  }

  /** "Date: …" at the top of a document, or in its minutes, dates the document. */
  private boolean isOwnDate() {
    return mention.hasBareLabel()
        && (passage.section().isTitle() || around.kind() == PassageContext.Kind.MINUTES)
        && (passage.parent == null || passage.parent.kind != Passage.Kind.ITEM);
  }

  /**
   * Whether a short sentence says that something will happen. A remark in prose or in minutes does
   * not count.
   */
  private boolean announces(boolean isListed) {
    if (passage.visibleLength() > LONGEST_SENTENCE || !passage.has(Cue.FUTURE)) {
      return false;
    }
    boolean isRemark =
        (passage.isProse() || around.kind() == PassageContext.Kind.MINUTES)
            && !passage.has(Cue.PLAN);
    return around.isPlan() || (!isRemark && (mention.isWholeDay() || isListed));
  }

  /** A date alone on a line signs a document, unless a heading of its own gives it a name. */
  private boolean isBareLineUnderTitle() {
    return passage.kind == Passage.Kind.SENTENCE
        && PlainTitles.ownTitle(passage).isEmpty()
        && (passage.section().isTitle()
            || (mention.isFirst()
                && (!around.source().equals(passage.parent) || !passage.isFirstChild)));
  }

  private DateRuling inCell(TableRow row) {
    Passage column = row.columnOf(passage).orElse(null);
    Passage name = row.namingCell().orElse(null);
    if (row.hasColumn(Cue.TERM)) {
      return DateRuling.nothing("its table lists terms of office");
    }
    if (column != null && column.namesDeadlines() && !column.has(Cue.PAST)) {
      return DateRuling.deadline(
          mention.date, "its column is named \"" + PlainTitles.textOf(column) + "\"");
    }
    if (mention.lead.contains(Cue.DUE) || (mention.isCalledBy() && !mention.mayBeNumber())) {
      return afterCue();
    }
    if (isStamp(row, column, name)) {
      return DateRuling.nothing("its column or row says when something happened");
    }
    if (isStartOfRow(row, column)) {
      return DateRuling.nothing("it is the start of a row that has a later date");
    }
    if (!isDateColumn(column) && isOnlyMentioned()) {
      return DateRuling.nothing("it is only mentioned in a cell");
    }
    if (namesDeadline(row, name) && !mention.mayBeNumber()) {
      return DateRuling.deadline(mention.date, "its row names a deadline");
    }
    return isSchedule(row, column)
        ? DateRuling.event("it is in a row of a schedule")
        : DateRuling.nothing("its table is no schedule");
  }

  private boolean isStartOfRow(TableRow row, @Nullable Passage column) {
    return column != null
        && column.has(Cue.START)
        && row.cells().stream()
            .skip(row.cells().indexOf(passage) + 1L)
            .anyMatch(cell -> !cell.dates().isEmpty());
  }

  private boolean isOnlyMentioned() {
    return mention.mayBeNumber()
        ? !around.isPlan() || !PlainTitles.ownTitle(passage).isEmpty()
        : !mention.isSetApart();
  }

  private static boolean isDateColumn(@Nullable Passage column) {
    return column != null
        && (column.has(Cue.DATE)
            || column.has(Cue.FUTURE)
            || column.has(Cue.PLAN)
            || column.has(Cue.START));
  }

  private static boolean namesDeadline(TableRow row, @Nullable Passage name) {
    return name != null
        && name.has(Cue.DUE)
        && (row.cells().size() <= 3 || name.words().size() <= 6);
  }

  /** In a table with no header, or one of keys and values, the row's name labels the date. */
  private static boolean isStamp(TableRow row, @Nullable Passage column, @Nullable Passage name) {
    boolean isLabelledByRow =
        name != null && (column == null || (row.cells().size() == 2 && name.words().size() <= 3));
    return isStampColumn(column) || (isLabelledByRow && isStampColumn(name));
  }

  private static boolean isStampColumn(@Nullable Passage column) {
    return column != null
        && column.has(Cue.STAMP)
        && !column.has(Cue.FUTURE)
        && !column.has(Cue.PLAN);
  }

  private boolean isSchedule(TableRow row, @Nullable Passage column) {
    if (column != null && column.has(Cue.FUTURE)) {
      return true;
    }
    if (row.hasColumn(Cue.HISTORY) && row.hasColumn(Cue.VERSION)) {
      return false;
    }
    return around.isPlan()
        || (!row.hasColumn(Cue.VERSION) && (row.hasColumn(Cue.PLAN) || row.hasColumn(Cue.DUE)));
  }

  private boolean isAboutThePast() {
    return passage.has(Cue.PAST) && !passage.has(Cue.FUTURE) && !passage.has(Cue.REQUEST);
  }
}
