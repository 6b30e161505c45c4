package io.github.mdagenda.outline;

import java.util.EnumSet;
import java.util.Set;

/**
 * The settings that change what readers see.
 *
 * @param notations the Markdown notations to read
 * @param orgStates the keywords of an Org file that declares none
 */
public record ReadOptions(Set<Notation> notations, States orgStates) {
  public static final ReadOptions DEFAULT =
      new ReadOptions(Set.copyOf(EnumSet.complementOf(EnumSet.of(Notation.PLAIN))), States.ORG);

  /** These options with {@code notation} switched on as well. */
  public ReadOptions with(Notation notation) {
    Set<Notation> more = EnumSet.of(notation);
    more.addAll(notations);
    return new ReadOptions(more, orgStates);
  }
}
