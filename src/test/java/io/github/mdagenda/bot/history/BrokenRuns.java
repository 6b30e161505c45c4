package io.github.mdagenda.bot.history;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Reply;
import io.github.mdagenda.standin.StandIn;
import io.github.mdagenda.standin.World;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Runs whose requests fail, are cut off, or meet those of another run.
 *
 * @param faults puts a fault between the bot and its server
 */
record BrokenRuns(
    Random random, Supplier<World.Run> bot, Consumer<StandIn.Fault> faults, List<String> story) {
  void faulty() {
    List<Reply> failures =
        List.of(
            Reply.error(Reply.DROP, ""),
            Reply.error(502, "Bad gateway"),
            Reply.error(429, "Slow").header("Retry-After", "999"));
    Reply failure = failures.get(random.nextInt(failures.size()));
    boolean carriedOut = random.nextBoolean();
    disturb(
        "fault",
        (position, server) -> position == 0 ? after(carriedOut, server, failure) : server.get());
  }

  /** From some request on nothing gets through, which is all that a server sees of a kill. */
  void killed() {
    boolean carriedOut = random.nextBoolean();
    disturb(
        "kill",
        (position, server) ->
            position < 0
                ? server.get()
                : after(position == 0 && carriedOut, server, Reply.error(401, "Killed")));
  }

  void overlapping() {
    disturb(
        "overlap",
        (position, server) -> {
          if (position == 0) {
            bot.get().fine();
          }
          return server.get();
        });
  }

  /** A run that may give up, but not through a fault of its own. */
  void run(String how) {
    World.Run run = bot.get();
    story.add(how + "\n" + run.log().indent(2).stripTrailing());
    assertThat(run.code()).isIn(0, 3);
    assertThat(run.log()).doesNotContain("a fault in mdagenda");
  }

  /** Half of the time only writes are counted, so that the end of a long run is hit too. */
  private void disturb(String how, BiFunction<Integer, Supplier<Reply>, Reply> disturbance) {
    boolean countsWrites = random.nextBoolean();
    int at = random.nextInt(countsWrites ? 12 : 25);
    AtomicInteger position = new AtomicInteger(-at);
    faults.accept(
        (call, server) ->
            countsWrites && !call.isWrite() && position.get() <= 0
                ? server.get()
                : disturbance.apply(position.getAndIncrement(), server));
    run(how + (countsWrites ? " at write " : " at request ") + at);
    faults.accept((call, server) -> server.get());
  }

  private static Reply after(boolean carriedOut, Supplier<Reply> server, Reply failure) {
    if (carriedOut) {
      server.get();
    }
    return failure;
  }
}
