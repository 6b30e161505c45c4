package io.github.mdagenda.bot.history;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Reply;
import io.github.mdagenda.standin.StandIn;
import io.github.mdagenda.standin.World;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** The runs of a {@link Story} in which something goes wrong, as only the stand-in can arrange. */
record Mishaps(Random random, World world, List<String> story) {
  private static final List<String> TOKENS =
      List.of(StandIn.WORKFLOW_TOKEN, StandIn.PERSONAL_TOKEN, StandIn.APP_TOKEN);

  /** The mishaps to choose from, the likelier ones twice. */
  List<Runnable> acts() {
    return List.of(
        this::switchToken,
        this::faultyRun,
        this::faultyRun,
        this::killedRun,
        this::killedRun,
        this::overlappingRuns,
        this::overlappingRuns,
        this::staleRun);
  }

  private void switchToken() {
    story.add("token " + world.input("token", pick(TOKENS)).inputs.get("token"));
  }

  private void faultyRun() {
    Reply failure =
        pick(
            List.of(
                Reply.error(Reply.DROP, ""),
                Reply.error(502, "Bad gateway"),
                Reply.error(429, "Slow").header("Retry-After", "999")));
    boolean carriedOut = random.nextBoolean();
    disturbedRun(
        "fault",
        (position, github) -> position == 0 ? after(carriedOut, github, failure) : github.get());
  }

  /** From some request on nothing gets through, which is all that GitHub sees of a kill. */
  private void killedRun() {
    boolean carriedOut = random.nextBoolean();
    disturbedRun(
        "kill",
        (position, github) ->
            position < 0
                ? github.get()
                : after(position == 0 && carriedOut, github, Reply.error(401, "Killed")));
  }

  private void overlappingRuns() {
    disturbedRun(
        "overlap",
        (position, github) -> {
          if (position == 0) {
            world.schedule().fine();
          }
          return github.get();
        });
  }

  private void staleRun() {
    world.rerunOf = pick(world.hub.git.ancestry(world.tip()));
    story.add("stale run\n" + world.schedule().fine().log().indent(2).stripTrailing());
    world.rerunOf = null;
  }

  /** Half of the time only writes are counted, so that the end of a long run is hit too. */
  private void disturbedRun(String how, BiFunction<Integer, Supplier<Reply>, Reply> disturbance) {
    boolean countsWrites = random.nextBoolean();
    int at = random.nextInt(countsWrites ? 12 : 25);
    AtomicInteger position = new AtomicInteger(-at);
    world.hub.fault =
        (call, github) ->
            countsWrites && !call.isWrite() && position.get() <= 0
                ? github.get()
                : disturbance.apply(position.getAndIncrement(), github);
    World.Run run = world.schedule();
    world.hub.heal();
    story.add(
        how
            + (countsWrites ? " at write " : " at request ")
            + at
            + "\n"
            + run.log().indent(2).stripTrailing());
    assertThat(run.code()).isIn(0, 3);
    assertThat(run.log()).doesNotContain("a fault in mdagenda");
  }

  private static Reply after(boolean carriedOut, Supplier<Reply> github, Reply failure) {
    if (carriedOut) {
      github.get();
    }
    return failure;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
