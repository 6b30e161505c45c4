package io.github.mdagenda.core.task;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The settings that change what readers see.
 *
 * @param notations the Markdown notations to read
 * @param orgStates the keywords of an Org file that declares none
 * @param closedBoxes the checkbox characters that an Obsidian vault declares as done or cancelled
 */
public record ReadOptions(
    Set<Notation> notations, StateKeywords orgStates, Map<Character, Checkbox.Mark> closedBoxes) {
  public static final ReadOptions DEFAULT =
      new ReadOptions(
          Set.copyOf(EnumSet.complementOf(EnumSet.of(Notation.PLAIN))), StateKeywords.ORG);

  /** The options outside any vault. */
  public ReadOptions(Set<Notation> notations, StateKeywords orgStates) {
    this(notations, orgStates, Map.of());
  }

  /** These options in a vault that has the statuses {@code closed}. */
  public ReadOptions withClosedBoxes(Map<Character, Checkbox.Mark> closed) {
    return new ReadOptions(notations, orgStates, closed);
  }

  /** These options with {@code notation} switched on as well. */
  public ReadOptions with(Notation notation) {
    Set<Notation> more = EnumSet.of(notation);
    more.addAll(notations);
    return new ReadOptions(more, orgStates, closedBoxes);
  }

  /** Written out because linking a record's own methods takes a tenth of a short run. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReadOptions that
        && notations.equals(that.notations)
        && orgStates.open().equals(that.orgStates.open())
        && orgStates.done().equals(that.orgStates.done())
        && closedBoxes.equals(that.closedBoxes);
  }

  @Override
  public int hashCode() {
    return notations.hashCode();
  }
}
