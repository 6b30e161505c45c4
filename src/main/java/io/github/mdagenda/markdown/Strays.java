package io.github.mdagenda.markdown;

import io.github.mdagenda.outline.Notation;
import io.github.mdagenda.text.Range;
import io.github.mdagenda.text.SourceFile;
import java.util.Set;
import java.util.regex.Pattern;

/** Reports tasks in places where Markdown has none, although their authors think that it has. */
final class Strays {
  private static final Pattern NEAR_BOX =
      Pattern.compile("[\\s\\p{Cf}|]*+(?:(?:[-+*]|\\d{1,9}[.)])\\s*+)?\\[[ xX/]{0,3}\\](?![(\\[])");
  private static final Pattern PLANNING = Pattern.compile("\\s*+(?:SCHEDULED|DEADLINE): <\\d");

  private Strays() {}

  /**
   * Looks for dated lines whose bullet or box has slipped, in a block that may be a task itself.
   */
  static void inProse(
      Block block, Prose prose, boolean isTask, Set<Notation> notations, Problems problems) {
    for (Range line : block.lines().subList(isTask ? 1 : 0, block.lines().size())) {
      String text = prose.slice(line.start(), line.end());
      if (NEAR_BOX.matcher(text).lookingAt()) {
        for (Field field : Fields.in(new Prose(line.start(), text), notations)) {
          if (field.isDate()) {
            problems.warning(
                field.range().start(),
                "this line is not a checkbox item, so it is not a task; start it with \"- [ ] \" after a blank line");
            break;
          }
        }
      } else if (!isTask
          && notations.contains(Notation.LOGSEQ)
          && PLANNING.matcher(text).lookingAt()) {
        problems.warning(
            line.start(), "this date is not read; it belongs on the line under a bullet's title");
      }
    }
  }

  /** Looks through a fence or a comment that is never closed, and so takes in all that follows. */
  static void inUnclosed(SourceFile source, Block block, String what, Problems problems) {
    int opened = source.lineOf(block.range().start());
    for (Range line : block.lines()) {
      String text = source.text(line);
      boolean dated =
          Hints.mayHoldField(text, 0, text.length())
              && (NEAR_BOX.matcher(text).lookingAt() || PLANNING.matcher(text).lookingAt());
      if (dated
          || text.contains("agenda}$")
          || (text.contains("}$") && Slips.isPlainlyTask(text))) {
        problems.warning(
            line.start(),
            "this task is not read, because the "
                + what
                + " on line "
                + opened
                + " is never closed");
      }
    }
  }
}
