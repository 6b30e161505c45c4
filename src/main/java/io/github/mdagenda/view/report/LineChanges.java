package io.github.mdagenda.view.report;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.DiffAlgorithmListener;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import com.github.difflib.patch.Patch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Finds which lines differ between two texts, in time that grows only as the texts do. */
public final class LineChanges {
  /** The shortest diff costs the square of the lines that differ, so it is sought only this far. */
  private static final int MOST_EXACT_STEPS = 1000;

  private LineChanges() {}

  /**
   * The number in {@code changed} of a line of {@code old}, if it is unchanged or changed in place.
   */
  public static OptionalInt follow(int line, List<String> old, List<String> changed) {
    int shift = 0;
    for (AbstractDelta<String> delta : between(old, changed).getDeltas()) {
      int growth = delta.getTarget().size() - delta.getSource().size();
      if (delta.getSource().getPosition() + delta.getSource().size() < line) {
        shift += growth;
      } else if (delta.getSource().getPosition() < line && growth != 0) {
        return OptionalInt.empty();
      }
    }
    return OptionalInt.of(line + shift);
  }

  static Patch<String> between(List<String> old, List<String> changed) {
    try {
      return DiffUtils.diff(old, changed, new StepLimit());
    } catch (TooManyStepsException e) {
      return Patch.generate(old, changed, inOnePass(old, changed));
    }
  }

  private static List<Change> inOnePass(List<String> old, List<String> changed) {
    List<Change> changes = new ArrayList<>();
    int left = 0;
    int right = 0;
    while (left < old.size() || right < changed.size()) {
      if (left < old.size() && right < changed.size() && old.get(left).equals(changed.get(right))) {
        left++;
        right++;
      } else {
        Change change = untilCommonLine(old, left, changed, right);
        changes.add(change);
        left = change.endOriginal;
        right = change.endRevised;
      }
    }
    return changes;
  }

  /** The change from {@code left} and {@code right} up to the nearest line that both texts have. */
  private static Change untilCommonLine(
      List<String> old, int left, List<String> changed, int right) {
    Map<String, Integer> seenOld = new HashMap<>();
    Map<String, Integer> seenChanged = new HashMap<>();
    for (int i = left, j = right; i < old.size() || j < changed.size(); i++, j++) {
      if (i < old.size()) {
        seenOld.putIfAbsent(old.get(i), i);
        Integer match = seenChanged.get(old.get(i));
        if (match != null) {
          return new Change(DeltaType.CHANGE, left, i, right, match);
        }
      }
      if (j < changed.size()) {
        seenChanged.putIfAbsent(changed.get(j), j);
        Integer match = seenOld.get(changed.get(j));
        if (match != null) {
          return new Change(DeltaType.CHANGE, left, match, right, j);
        }
      }
    }
    return new Change(DeltaType.CHANGE, left, old.size(), right, changed.size());
  }

  private static final class StepLimit implements DiffAlgorithmListener {
    @Override
    public void diffStart() {}

    @Override
    public void diffStep(int step, int most) {
      if (step > MOST_EXACT_STEPS) {
        throw new TooManyStepsException();
      }
    }

    @Override
    public void diffEnd() {}
  }

  private static final class TooManyStepsException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }
}
