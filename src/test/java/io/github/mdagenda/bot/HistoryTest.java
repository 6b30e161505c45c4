package io.github.mdagenda.bot;

import io.github.mdagenda.standin.World;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plays seeded histories. {@code -Dhistories=10000} plays more, and {@code -Dfirst=N} others. */
class HistoryTest {
  private static final int STEPS = 30;

  static LongStream seeds() {
    long first = Long.getLong("first", 1);
    return LongStream.range(first, first + Long.getLong("histories", 40));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void afterOneCleanRunEachDueTaskHasOneIssueAndNoPersonsChangeIsLost(
      long seed, @TempDir Path folder) {
    try (World world = new World(folder).at("2026-02-10")) {
      new Story(seed, world).play(STEPS);
    } catch (AssertionError e) {
      throw new AssertionError("history " + seed + "\n" + e.getMessage(), e);
    }
  }
}
