package io.github.mdagenda.bot.history;

import io.github.mdagenda.bot.gitea.GiteaWorld;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plays the histories of {@link HistoryTest} on the real Gitea, with the same options. */
class GiteaHistoryJudge {
  private static final int STEPS = Integer.getInteger("steps", 24);

  static LongStream seeds() {
    return HistoryTest.chosenSeeds(25);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void afterOneCleanRunEachDueTaskHasOneIssueAndNoPersonsChangeIsLost(
      long seed, @TempDir Path folder) throws IOException {
    play(seed, folder, (scene, mishaps) -> new Story(scene, mishaps).play(STEPS));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eachTickAndCommandIsCarriedOutOnceOnItsOwnTaskOrGetsOneReply(long seed, @TempDir Path folder)
      throws IOException {
    play(seed, folder, (scene, mishaps) -> new RequestStory(scene, mishaps).play(STEPS));
  }

  private static void play(long seed, Path folder, BiConsumer<Scene, List<Runnable>> story)
      throws IOException {
    try (GiteaWorld world = new GiteaWorld(folder, GiteaWorld.ON_REQUEST)) {
      GiteaRepository repository = new GiteaRepository(world);
      Scene scene = new Scene(repository, new Random(seed * 0x9E3779B97F4A7C15L));
      story.accept(scene, repository.mishaps(scene));
    } catch (AssertionError e) {
      throw new AssertionError("history " + seed + "\n" + e.getMessage(), e);
    }
  }
}
