package io.github.mdagenda.format.markdown.plain;

import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.task.Task;
import java.util.List;
import java.util.Optional;

/** Tells whether people have marked a passage as done or cancelled. */
final class PassageStatus {
  private static final String TICKS = "✅✔☑✓";
  private static final List<String> TICK_CODES =
      List.of(":white_check_mark:", ":heavy_check_mark:", ":ballot_box_with_check:");

  /** A status is a word or two, perhaps with the day on which it was reached. */
  private static final int LONGEST_STATUS = 40;

  private PassageStatus() {}

  /**
   * The status of the entry in {@code passage}, which a finished list item or heading passes down.
   */
  static Task.Status of(Passage passage) {
    TableRow row = passage.row;
    Task.Status status = row == null ? ofText(passage) : ofRow(row);
    for (Passage above = passage.parent;
        above != null && status == Task.Status.OPEN;
        above = above.parent) {
      status = above.isTitle() || passage.box != null ? status : ofText(above);
    }
    return status;
  }

  /** What a line such as "Status: done" says; open for any other line. */
  static Task.Status ofStatusLine(Passage line) {
    if (line.text.length() > LONGEST_STATUS + 20
        || (line.text.indexOf(':') < 0 && line.text.indexOf('：') < 0)
        || !line.opensWith(Cue.STATUS)) {
      return Task.Status.OPEN;
    }
    List<CueMatch> words = line.words();
    return hasTick(line.text)
        ? Task.Status.DONE
        : words.size() > 1 ? ofWord(words.get(1)) : Task.Status.OPEN;
  }

  /** The status of a cell that holds nothing else. */
  static Task.Status ofCell(Passage cell) {
    List<CueMatch> words = cell.words();
    if (words.size() <= 4 && (hasTick(cell.text) || cell.text.strip().equalsIgnoreCase("[x]"))) {
      return words.size() <= 1 || cell.text.contains(":") ? Task.Status.DONE : Task.Status.OPEN;
    }
    return words.size() == 1 ? ofWord(words.get(0)) : Task.Status.OPEN;
  }

  /** The word of {@code passage} that marks it, as in "[Done]", "(cancelled)" or "… - done". */
  static Optional<CueMatch> mark(Passage passage) {
    for (CueMatch word : passage.words()) {
      if (ofWord(word) != Task.Status.OPEN) {
        char before = neighbour(passage.text, word.start() - 1, -1);
        char after = neighbour(passage.text, word.end(), 1);
        if (("([（【".indexOf(before) >= 0 && ")]）】".indexOf(after) >= 0)
            || ("-–—:：,→".indexOf(before) >= 0 && after == '\n')
            || (before == '\n'
                && "-–—:：".indexOf(after) >= 0
                && passage.text.length() > word.end() + LONGEST_STATUS / 2)) {
          return Optional.of(word);
        }
      }
    }
    return Optional.empty();
  }

  /** {@code title} without the signs that mark it as done. */
  static String withoutTicks(String title) {
    String bare = title;
    for (String code : TICK_CODES) {
      bare = bare.replace(code, "");
    }
    for (int i = 0; i < TICKS.length(); i++) {
      char tick = TICKS.charAt(i);
      bare = bare.replace(tick + "\uFE0F", "").replace(String.valueOf(tick), "");
    }
    return bare;
  }

  private static Task.Status ofText(Passage passage) {
    Checkbox box = passage.box;
    if (box != null && box.mark() == Checkbox.Mark.CANCELLED) {
      return Task.Status.CANCELLED;
    }
    if ((box != null && box.isTicked()) || hasTick(passage.text) || passage.isStruck()) {
      return Task.Status.DONE;
    }
    return mark(passage).map(PassageStatus::ofWord).orElse(passage.statusBeneath);
  }

  private static Task.Status ofRow(TableRow row) {
    for (int i = 0; i < row.cells().size(); i++) {
      Passage cell = row.cells().get(i);
      Task.Status status = ofCell(cell);
      if (row.isIn(i, Cue.STATUS) && status == Task.Status.OPEN && !cell.words().isEmpty()) {
        status = hasTick(cell.text) ? Task.Status.DONE : ofWord(cell.words().get(0));
      } else if (!cell.dates().isEmpty() && (hasTick(cell.text) || isEveryDateStruck(cell))) {
        status = row.plannedColumnCount() <= 1 ? Task.Status.DONE : status;
      }
      if (status != Task.Status.OPEN) {
        return status;
      }
    }
    return row.hasDateOfFinishing() || row.hasOutcome()
        ? Task.Status.DONE
        : row.namingCell().map(PassageStatus::ofText).orElse(Task.Status.OPEN);
  }

  private static boolean isEveryDateStruck(Passage cell) {
    return cell.dates().stream().allMatch(date -> cell.isStruck(date.start()));
  }

  private static Task.Status ofWord(CueMatch word) {
    return word.is(Cue.CANCELLED)
        ? Task.Status.CANCELLED
        : word.is(Cue.DONE) ? Task.Status.DONE : Task.Status.OPEN;
  }

  private static boolean hasTick(String text) {
    return withoutTicks(text).length() < text.length();
  }

  /**
   * The nearest sign from {@code start} on, past blanks and emphasis; a line end if there is none.
   */
  private static char neighbour(String text, int start, int step) {
    for (int at = start; at >= 0 && at < text.length(); at += step) {
      if (" *_!.\\\u0002".indexOf(text.charAt(at)) < 0) {
        return text.charAt(at);
      }
    }
    return '\n';
  }
}
