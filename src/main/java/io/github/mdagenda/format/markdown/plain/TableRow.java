package io.github.mdagenda.format.markdown.plain;

import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.format.markdown.block.MaskedText;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One row of a table.
 *
 * @param header the names of the columns; none for the header's own row
 * @param dateColumns the columns that have a date in any row, filled in as the table is read
 */
record TableRow(List<Passage> header, List<Passage> cells, BitSet dateColumns) {

  /** The name of the column that {@code cell} is in. */
  Optional<Passage> columnOf(Passage cell) {
    return column(cells.indexOf(cell));
  }

  boolean hasColumn(Cue cue) {
    return header.stream().anyMatch(name -> name.has(cue));
  }

  boolean isIn(int index, Cue cue) {
    return column(index).filter(name -> name.has(cue)).isPresent();
  }

  /** The cell that says what the row is about. Words go before numbers, and left before right. */
  Optional<Passage> namingCell() {
    Passage best = null;
    int bestRank = 0;
    for (int i = 0; i < cells.size(); i++) {
      int rank = rankAsName(i);
      if (rank > bestRank) {
        best = cells.get(i);
        bestRank = rank;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The columns of dates that can give entries. */
  long plannedColumnCount() {
    return dateColumns.stream().filter(i -> !isIn(i, Cue.START) && !isIn(i, Cue.STAMP)).count();
  }

  private Optional<Passage> column(int index) {
    return index < header.size() ? Optional.of(header.get(index)) : Optional.empty();
  }

  private int rankAsName(int index) {
    Passage cell = cells.get(index);
    boolean isName = isIn(index, Cue.NAME) && !isIn(index, Cue.DUE) && !isIn(index, Cue.DATE);
    if ((cell.words().isEmpty() && cell.text.indexOf(MaskedText.CODE) < 0)
        || (!isName
            && (!cell.dates().isEmpty()
                || isIn(index, Cue.STATUS)
                || isIn(index, Cue.DATE)
                || PassageStatus.ofCell(cell) != Task.Status.OPEN))) {
      return 0;
    }
    if (isIn(index, Cue.PERSON)) {
      return 1;
    }
    if (cell.text.strip().chars().allMatch(Character::isDigit)) {
      return 2;
    }
    return isName ? 4 : 3;
  }

  /** Whether a column such as "Actual" or "Delay" has a number or a date in this row. */
  boolean hasOutcome() {
    return IntStream.range(0, cells.size())
        .anyMatch(
            i ->
                isIn(i, Cue.OUTCOME)
                    && !isIn(i, Cue.START)
                    && cells.get(i).text.chars().anyMatch(Character::isDigit));
  }

  /** Whether this row has a date in a column such as "Completed". */
  boolean hasDateOfFinishing() {
    return IntStream.range(0, cells.size())
        .anyMatch(
            i ->
                isIn(i, Cue.STAMP)
                    && isIn(i, Cue.DONE)
                    && !isIn(i, Cue.BY)
                    && !isIn(i, Cue.FUTURE)
                    && !cells.get(i).dates().isEmpty()
                    && i > dateColumns.nextSetBit(0));
  }
}
