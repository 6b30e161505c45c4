package io.github.mdagenda.bot.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.mdagenda.bot.gitea.GiteaAccount;
import io.github.mdagenda.bot.gitea.GiteaWorld;
import io.github.mdagenda.standin.Call;
import io.github.mdagenda.standin.StoryClock;
import io.github.mdagenda.standin.World;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A repository on the real Gitea, as a history sees it. A push costs Gitea a second, so people's
 * commits wait in their clone until somebody could notice.
 */
final class GiteaRepository implements HostedRepository {
  private static final String BRANCH = "mdagenda/agenda";
  private static final String WONT_FIX = "wontfix";
  private static final GiteaAccount PERSON = GiteaAccount.WRITER;

  private final GiteaWorld world;
  private final Map<String, String> files = new HashMap<>();
  private final Map<JsonNode, SeenIssue> seen = new HashMap<>();
  private List<SeenIssue> issues;
  private boolean hasUnpushed;
  private boolean isProtected;

  GiteaRepository(GiteaWorld world) {
    this.world = world;
    configure("plain-dates", "true");
  }

  /** The runs that go wrong, and the change to another token. */
  List<Runnable> mishaps(Scene scene) {
    BrokenRuns broken =
        new BrokenRuns(
            scene.random, () -> runAt("main"), fault -> world.relay.fault = fault, scene.log);
    Runnable stale =
        () ->
            scene.log.add(
                "stale run\n"
                    + runAt(scene.pick(world.clone.git("rev-list", "main").lines().toList()))
                        .fine()
                        .log());
    Runnable switchToken =
        () -> {
          GiteaAccount account =
              scene.pick(
                  List.of(
                      GiteaAccount.MAINTAINER,
                      isProtected ? GiteaAccount.OWNER : world.workflow()));
          configure("token", account.token());
          scene.log.add("token of " + account);
        };
    return List.of(
        switchToken,
        stale,
        broken::faulty,
        broken::faulty,
        broken::killed,
        broken::killed,
        broken::overlapping,
        broken::overlapping);
  }

  @Override
  public void configure(String setting, String value) {
    world.inputs.put(setting, value);
  }

  @Override
  public void push(Map<String, String> texts) {
    Map<String, byte[]> bytes = new HashMap<>();
    texts.forEach((path, text) -> bytes.put(path, text.getBytes(UTF_8)));
    commit(bytes, "Edit");
    files.keySet().removeIf(key -> key.startsWith(BRANCH));
    files.putAll(texts);
  }

  @Override
  public String file(String path) {
    return files.computeIfAbsent(path, key -> world.file("main", path));
  }

  @Override
  public List<SeenIssue> issues() {
    if (issues == null) {
      issues =
          world.list("issues").stream()
              .map(issue -> seen.computeIfAbsent(issue, this::see))
              .toList();
    }
    return issues;
  }

  /** A job's own token could not open the pull request. */
  @Override
  public void protectBranch() {
    world.protect();
    configure("token", GiteaAccount.MAINTAINER.token());
    isProtected = true;
  }

  @Override
  public String proposedFile(String path) {
    return files.computeIfAbsent(
        BRANCH + ":" + path, key -> world.file(proposal().isPresent() ? BRANCH : "main", path));
  }

  @Override
  public boolean mergeProposal() {
    Optional<Integer> ready =
        proposal().filter(number -> world.clone.git("rev-list", BRANCH + "..main").isEmpty());
    ready.ifPresent(world::merge);
    forget();
    return ready.isPresent();
  }

  @Override
  public boolean declineProposal() {
    Optional<Integer> open = proposal();
    open.ifPresent(number -> setState(PERSON, number, "closed"));
    return open.isPresent();
  }

  @Override
  public void close(int issue, boolean completed) {
    label(issue, WONT_FIX, !completed);
    setState(PERSON, issue, "closed");
  }

  @Override
  public void reopen(int issue) {
    setState(PERSON, issue, "open");
  }

  @Override
  public void edit(int issue, String title, String body) {
    world.send("PATCH", "/issues/" + issue, Map.of("title", title, "body", body));
    issues = null;
  }

  @Override
  public void label(int issue, String label, boolean present) {
    if (present) {
      world.label(PERSON, issue, label);
    } else {
      world.send("DELETE", "/issues/" + issue + "/labels/" + world.label(label), Map.of());
    }
    issues = null;
  }

  @Override
  public long comment(int issue, Speaker speaker, String text) {
    issues = null;
    return world.say(
        switch (speaker) {
          case WRITER -> PERSON;
          case STRANGER -> GiteaAccount.STRANGER;
          case BOT -> world.workflow();
        },
        issue,
        text);
  }

  @Override
  public void editComment(long id, String text) {
    StoryClock.nextSecond();
    GiteaAccount.OWNER.send("PATCH", world.path + "/issues/comments/" + id, Map.of("body", text));
    seen.clear();
    issues = null;
  }

  @Override
  public int thumbsUp(long id) {
    return world.thumbsUp(id);
  }

  /** No job's token may merge, so a person pushes the fix. */
  @Override
  public void closeByMerge(int issue) {
    label(issue, WONT_FIX, false);
    StoryClock.nextSecond();
    commit(Map.of(), "Fixes #" + issue);
    pushCommits();
    GiteaAccount.await(
        "the closing",
        () ->
            Optional.of(world.get("/issues/" + issue))
                .filter(json -> json.hasNonNull("closed_at")));
  }

  /** Gitea has no apps but the workflows' user, and no reason for a closing. */
  @Override
  public void sweep(int issue, String login, boolean completed, boolean warned) {
    if (warned) {
      comment(issue, Speaker.BOT, "This issue is idle and will be closed.");
      world.label(world.workflow(), issue, "Stale");
    }
    setState(world.workflow(), issue, "closed");
  }

  @Override
  public void turnTo(LocalDate day) {
    world.at(day.toString());
  }

  @Override
  public BotRun runBot() {
    World.Run run = runAt("main");
    return new BotRun(run.code(), run.log(), run.writes().stream().map(Call::toString).toList());
  }

  @Override
  public String sourceQuery() {
    return "display=source";
  }

  @Override
  public boolean listsCloser() {
    return false;
  }

  private World.Run runAt(String revision) {
    pushCommits();
    forget();
    return world.daily(world.clone.git("rev-parse", revision));
  }

  private void commit(Map<String, byte[]> bytes, String message) {
    world.clone.commit("main", bytes, "100644", message);
    hasUnpushed = true;
  }

  private void pushCommits() {
    if (hasUnpushed) {
      world.clone.push("main");
      hasUnpushed = false;
    }
  }

  /** A closing is known by its time, and no person closes an issue twice in a second. */
  private void setState(GiteaAccount who, int issue, String state) {
    StoryClock.nextSecond();
    world.setState(who, issue, state);
    forget();
  }

  private void forget() {
    files.clear();
    issues = null;
  }

  private Optional<Integer> proposal() {
    return isProtected
        ? world
            .get("/issues?type=pulls&state=open")
            .valueStream()
            .map(request -> request.get("number").asInt())
            .findFirst()
        : Optional.empty();
  }

  private SeenIssue see(JsonNode issue) {
    JsonNode timeline = world.get("/issues/" + issue.get("number") + "/timeline");
    Map<String, List<JsonNode>> entries =
        timeline.valueStream().collect(Collectors.groupingBy(entry -> entry.get("type").asText()));
    boolean isOpen = issue.get("state").asText().equals("open");
    String closer =
        entries.getOrDefault("close", List.of()).stream()
            .map(entry -> entry.at("/user/login").asText())
            .reduce("", (earlier, later) -> later);
    return new SeenIssue(
        issue.get("number").asInt(),
        issue.get("title").asText(),
        issue.get("body").asText(),
        isOpen,
        !isOpen && closer.equals(PERSON.login()),
        issue.get("labels").findValuesAsText("name"),
        entries.getOrDefault("comment", List.of()).stream()
            .map(entry -> entry.get("body").asText())
            .toList());
  }
}
