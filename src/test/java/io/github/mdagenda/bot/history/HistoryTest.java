package io.github.mdagenda.bot.history;

import io.github.mdagenda.standin.World;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Plays two histories for each seed. {@code -Dhistories=10000} plays more, {@code -Dfirst=N}
 * others, and {@code -Dseeds=7,20} just those.
 */
class HistoryTest {
  private static final int STEPS = 40;

  static LongStream seeds() {
    return chosenSeeds(16);
  }

  static LongStream chosenSeeds(int usual) {
    String chosen = System.getProperty("seeds");
    if (chosen != null) {
      return Stream.of(chosen.split(",")).mapToLong(Long::parseLong);
    }
    long first = Long.getLong("first", 1);
    return LongStream.range(first, first + Long.getLong("histories", usual));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void afterOneCleanRunEachDueTaskHasOneIssueAndNoPersonsChangeIsLost(
      long seed, @TempDir Path folder) {
    play(seed, folder, (scene, mishaps) -> new Story(scene, mishaps).play(STEPS));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eachTickAndCommandIsCarriedOutOnceOnItsOwnTaskOrGetsOneReply(
      long seed, @TempDir Path folder) {
    play(seed, folder, (scene, mishaps) -> new RequestStory(scene, mishaps).play(STEPS));
  }

  private static void play(long seed, Path folder, BiConsumer<Scene, List<Runnable>> story) {
    try (World world = new World(folder)) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      Scene scene = new Scene(new StandInRepository(world, random.nextBoolean()), random);
      story.accept(scene, new Mishaps(random, world, scene.log).acts());
    } catch (AssertionError e) {
      throw new AssertionError("history " + seed + "\n" + e.getMessage(), e);
    }
  }
}
