package io.github.mdagenda.bot.history;

import io.github.mdagenda.standin.World;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plays seeded histories. {@code -Dhistories=10000} plays more, and {@code -Dfirst=N} others. */
class HistoryTest {
  private static final int STEPS = 40;

  static LongStream seeds() {
    long first = Long.getLong("first", 1);
    return LongStream.range(first, first + Long.getLong("histories", 40));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void afterOneCleanRunEachDueTaskHasOneIssueAndNoPersonsChangeIsLost(
      long seed, @TempDir Path folder) {
    try (World world = new World(folder)) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      Scene scene = new Scene(new StandInRepository(world, random.nextBoolean()), random);
      new Story(scene, new Mishaps(random, world, scene.log).acts()).play(STEPS);
    } catch (AssertionError e) {
      throw new AssertionError("history " + seed + "\n" + e.getMessage(), e);
    }
  }
}
