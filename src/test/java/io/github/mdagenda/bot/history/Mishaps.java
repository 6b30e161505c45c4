package io.github.mdagenda.bot.history;

import io.github.mdagenda.standin.Backlog;
import io.github.mdagenda.standin.Issues;
import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.StandIn;
import io.github.mdagenda.standin.World;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The runs of a {@link Story} in which something goes wrong, as only the stand-in can arrange. */
record Mishaps(Random random, World world, List<String> story) {
  private static final List<String> TOKENS =
      List.of(StandIn.WORKFLOW_TOKEN, StandIn.PERSONAL_TOKEN, StandIn.APP_TOKEN);

  private static final Pattern INDEX = Pattern.compile(" index=\\S+");

  /** The mishaps to choose from, the likelier ones twice. */
  List<Runnable> acts() {
    BrokenRuns broken = broken();
    return List.of(
        this::switchToken,
        broken::faulty,
        broken::faulty,
        broken::killed,
        broken::killed,
        broken::overlapping,
        broken::overlapping,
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
      broken().run("run");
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
      broken()
          .run(
              "listings%s %s the last %s changes"
                  .formatted(
                      onlyByLabel ? " by label" : "",
                      omits ? "omit the issues opened in" : "predate",
                      issues.journal.size() - shown));
    }
    world.hub.heal();
  }

  private BrokenRuns broken() {
    return new BrokenRuns(random, world::schedule, fault -> world.hub.fault = fault, story);
  }

  private void switchToken() {
    story.add("token " + world.input("token", pick(TOKENS)).inputs.get("token"));
  }

  private void staleRun() {
    world.rerunOf = pick(world.hub.git.ancestry(world.tip()));
    story.add("stale run\n" + world.schedule().fine().log().indent(2).stripTrailing());
    world.rerunOf = null;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
