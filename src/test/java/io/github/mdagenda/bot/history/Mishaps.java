package io.github.mdagenda.bot.history;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Backlog;
import io.github.mdagenda.standin.Issues;
import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.Reply;
import io.github.mdagenda.standin.StandIn;
import io.github.mdagenda.standin.World;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The runs of a {@link Story} in which something goes wrong, as only the stand-in can arrange. */
record Mishaps(Random random, World world, List<String> story) {
  private static final List<String> TOKENS =
      List.of(StandIn.WORKFLOW_TOKEN, StandIn.PERSONAL_TOKEN, StandIn.APP_TOKEN);

  private static final Pattern INDEX = Pattern.compile(" index=\\S+");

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
        this::staleRun,
        this::age,
        this::age,
        this::spoilIndex,
        this::laggingRuns,
        this::laggingRuns);
  }

  /** Pushes the closed issues into the archive, and sometimes all issues off the first page. */
  private void age() {
    Backlog.finished(world.hub, 22);
    story.add("22 reminders are finished");
    if (random.nextInt(4) == 0) {
      Backlog.crowd(world.hub, 80);
      story.add("80 more labelled issues change");
    }
    if (random.nextBoolean()) {
      run("run");
    }
  }

  private void spoilIndex() {
    for (Post dashboard : world.posts("dashboard")) {
      String old =
          INDEX
              .matcher(pick(world.hub.issues.journal.bodies(dashboard)))
              .results()
              .map(MatchResult::group)
              .findFirst()
              .orElse("");
      Map.Entry<String, String> spoilt =
          pick(
              List.of(
                  Map.entry("deleted", ""),
                  Map.entry("edited", old.replaceFirst("(.{20}).", "$1x")),
                  Map.entry("an older one", old),
                  Map.entry("an older one", old)));
      world.hub.issues.write(
          dashboard, INDEX.matcher(dashboard.body).replaceFirst(spoilt.getValue()));
      story.add("the index of " + dashboard + " is " + spoilt.getKey());
    }
  }

  /** The listings miss the last few changes, and all that the runs themselves do. */
  private void laggingRuns() {
    Issues issues = world.hub.issues;
    int behind = random.nextInt(5);
    int shown = Math.max(0, issues.journal.size() - behind);
    boolean omits = random.nextInt(3) == 0;
    boolean onlyByLabel = random.nextBoolean();
    issues.listed =
        query -> {
          if (onlyByLabel && !query.containsKey("labels")) {
            return issues.all.values();
          }
          Collection<Post> then = issues.journal.after(shown);
          return omits ? then.stream().map(old -> issues.all.get(old.number)).toList() : then;
        };
    for (int left = random.nextInt(3); left >= 0; left--) {
      run(
          "listings%s %s the last %s changes"
              .formatted(
                  onlyByLabel ? " by label" : "",
                  omits ? "omit the issues opened in" : "predate",
                  issues.journal.size() - shown));
    }
    world.hub.heal();
  }

  private void run(String how) {
    World.Run run = world.schedule();
    story.add(how + "\n" + run.log().indent(2).stripTrailing());
    assertThat(run.code()).isIn(0, 3);
    assertThat(run.log()).doesNotContain("a fault in mdagenda");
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
    run(how + (countsWrites ? " at write " : " at request ") + at);
    world.hub.heal();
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
