package io.github.mdagenda.bot.gitea;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.mdagenda.cli.Cli;
import io.github.mdagenda.standin.Call;
import io.github.mdagenda.standin.Relay;
import io.github.mdagenda.standin.World;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A new repository on the real Gitea, the people who use it, and a runner that starts the action.
 */
public final class GiteaWorld implements AutoCloseable {
  /** A workflow that starts no job unasked. */
  public static final String ON_REQUEST =
      "on: workflow_dispatch\njobs:\n  agenda:\n    runs-on: ubuntu-latest\n    steps:\n      - run: mdagenda action\n";

  public final Relay relay = new Relay(GiteaAccount.SERVER);

  /** Without a token among them, a run has its job's. */
  public final Map<String, String> inputs = new HashMap<>(Map.of("write-interval-ms", "0"));

  public final String name;

  /** The repository's place in the API. */
  public final String path;

  public final GitClone clone;

  private final Path folder;
  private final PretendRunner runner;
  private final AtomicInteger runs = new AtomicInteger();
  private JsonNode dispatched;

  public GiteaWorld(Path folder, String workflow) throws IOException {
    this(folder, workflow, "/user/repos", Map.of());
  }

  /** Makes the repository with a request to {@code place} that has these further {@code fields}. */
  GiteaWorld(Path folder, String workflow, String place, Map<String, ?> fields) throws IOException {
    this.folder = folder;
    Map<String, Object> all = new HashMap<>(fields);
    all.putAll(Map.of("name", "plans-" + UUID.randomUUID(), "default_branch", "main"));
    JsonNode made = GiteaAccount.OWNER.send("POST", place, all);
    name = made.get("full_name").asText();
    path = "/repos/" + name;
    for (GiteaAccount writer : List.of(GiteaAccount.WRITER, GiteaAccount.MAINTAINER)) {
      GiteaAccount.OWNER.send(
          "PUT", path + "/collaborators/" + writer.login(), Map.of("permission", "write"));
    }
    runner = new PretendRunner(path);
    clone = new GitClone(folder.resolve("clone"), made.get("clone_url").asText());
    push("main", ".gitea/workflows/agenda.yml", workflow);
    GiteaAccount.await(
        "the first push",
        () -> Optional.of(get("")).filter(repository -> !repository.get("empty").asBoolean()));
  }

  public GiteaWorld at(String day) {
    relay.clock.advanceTo(Instant.parse(day + "T12:00:00Z"));
    return this;
  }

  public String push(String branch, String file, String text) {
    String commit =
        clone.commit(branch, Map.of(file, text.getBytes(UTF_8)), "100644", "Edit " + file);
    clone.push(branch);
    return commit;
  }

  public String file(String revision, String file) {
    return new String(clone.file(revision, file), UTF_8);
  }

  public String tip() {
    return clone.git("rev-parse", "main");
  }

  public JsonNode get(String below) {
    return GiteaAccount.WRITER.get(path + below);
  }

  /** A request of the writer's, to a place below the repository. */
  public JsonNode send(String method, String below, Map<String, ?> fields) {
    return GiteaAccount.WRITER.send(method, path + below, fields);
  }

  /** The issues or the "pulls", oldest first. */
  public List<JsonNode> list(String type) {
    List<JsonNode> all = new ArrayList<>();
    for (int page = 1; all.size() == (page - 1) * GiteaApi.PAGE; page++) {
      get("/issues?state=all&type=%s&limit=%s&page=%s".formatted(type, GiteaApi.PAGE, page))
          .forEach(all::add);
    }
    all.sort(Comparator.comparing(issue -> issue.get("number").asInt()));
    return all;
  }

  public long say(GiteaAccount who, int issue, String text) {
    return who.send("POST", path + "/issues/" + issue + "/comments", Map.of("body", text))
        .get("id")
        .asLong();
  }

  public int thumbsUp(long comment) {
    return get("/issues/comments/" + comment + "/reactions").size();
  }

  public void setState(GiteaAccount who, int issue, String state) {
    who.send("PATCH", path + "/issues/" + issue, Map.of("state", state));
  }

  /** The id of the label, which is made if need be. */
  public long label(String label) {
    return get("/labels?limit=50")
        .valueStream()
        .filter(found -> found.get("name").asText().equals(label))
        .findFirst()
        .orElseGet(() -> send("POST", "/labels", Map.of("name", label, "color", "#ffffff")))
        .get("id")
        .asLong();
  }

  public void label(GiteaAccount who, int issue, String label) {
    who.send(
        "POST", path + "/issues/" + issue + "/labels", Map.of("labels", List.of(label(label))));
  }

  /** From now on only the writer can push to main. */
  public void protect() {
    GiteaAccount.OWNER.send(
        "POST",
        path + "/branch_protections",
        Map.of(
            "rule_name",
            "main",
            "enable_push",
            true,
            "enable_push_whitelist",
            true,
            "push_whitelist_usernames",
            List.of(World.PERSON)));
  }

  /** Merges a pull request, once Gitea has found that it can. */
  public void merge(int number) {
    GiteaAccount.await(
        "a mergeable pull request",
        () ->
            Optional.of(get("/pulls/" + number))
                .filter(request -> request.get("mergeable").asBoolean()));
    send("POST", "/pulls/" + number + "/merge", Map.of("Do", "merge"));
    clone.fetch();
  }

  /** The user behind every workflow, with the token of a job that is still running. */
  public GiteaAccount workflow() {
    return new GiteaAccount("gitea-actions", dispatch().get("token").asText());
  }

  /** A run as on a schedule, from a checkout of {@code commit}. */
  public World.Run daily(String commit) {
    return run(dispatch().<ObjectNode>deepCopy().put("sha", commit));
  }

  /** A daily run that must succeed, after which another must write nothing. */
  World.Run settle() {
    World.Run run = daily(tip()).fine();
    assertThat(daily(tip()).fine().writes()).as("writes of a second run").isEmpty();
    return run;
  }

  /** The run of the job that Gitea starts for such an event. */
  World.Run on(String event, Predicate<JsonNode> payload) {
    return run(runner.job(event, payload));
  }

  @Override
  public void close() {
    relay.close();
  }

  private JsonNode dispatch() {
    if (dispatched == null) {
      send("POST", "/actions/workflows/agenda.yml/dispatches", Map.of("ref", "main"));
      dispatched = runner.job("workflow_dispatch", payload -> true);
    }
    return dispatched;
  }

  private World.Run run(JsonNode job) {
    Path files = folder.resolve("job" + runs.incrementAndGet());
    Path workspace = files.resolve("workspace");
    clone.checkOut(job.get("sha").asText(), workspace);
    Cli beside =
        new Cli(files)
            .write("event.json", job.get("event").toString())
            .write("output", "")
            .write("summary", "");
    Cli cli = new Cli(workspace).at(relay.clock.now());
    for (String key : List.of("event_name", "ref", "sha", "repository", "server_url")) {
      cli.variable("GITHUB_" + key.toUpperCase(Locale.ROOT), job.get(key).asText());
    }
    cli.variable(
            "GITHUB_API_URL", job.get("api_url").asText().replace(GiteaAccount.SERVER, relay.url()))
        .variable("GITHUB_WORKSPACE", workspace.toString())
        .variable("GITHUB_EVENT_PATH", files.resolve("event.json").toString())
        .variable("GITHUB_OUTPUT", files.resolve("output").toString())
        .variable("GITHUB_STEP_SUMMARY", files.resolve("summary").toString())
        .variable("INPUT_TOKEN", job.get("token").asText());
    inputs.forEach(
        (input, value) -> cli.variable("INPUT_" + input.toUpperCase(Locale.ROOT), value));

    int before = relay.calls.size();
    Cli.Result result = cli.run("action");
    relay.assertSound();
    List<Call> calls = relay.calls.stream().skip(before).toList();
    if (calls.stream().anyMatch(call -> call.is("POST /git-receive-pack"))) {
      clone.fetch();
    }
    return new World.Run(
        result.code(),
        result.out() + result.err(),
        calls,
        beside
            .read("output")
            .lines()
            .map(line -> line.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])),
        beside.read("summary"),
        workspace);
  }
}
