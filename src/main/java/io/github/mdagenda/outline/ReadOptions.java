package io.github.mdagenda.outline;

import java.util.Set;

/**
 * The settings that change what readers see.
 *
 * @param notations the Markdown notations to read
 * @param orgStates the keywords of an Org file that declares none
 */
public record ReadOptions(Set<Notation> notations, States orgStates) {
  public static final ReadOptions DEFAULT = new ReadOptions(Set.of(Notation.values()), States.ORG);
}
