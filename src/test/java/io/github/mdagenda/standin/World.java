package io.github.mdagenda.standin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A repository on the stand-in, the people who use it, and a runner that starts the action. */
public final class World implements AutoCloseable {
  public static final String PERSON = "octocat";

  public final StandIn hub = new StandIn();
  public final Map<String, String> inputs =
      new HashMap<>(Map.of("token", StandIn.WORKFLOW_TOKEN, "write-interval-ms", "0"));

  /** What happens to the next runs' checkout before the action starts. */
  public Consumer<Cli> afterCheckout = checkout -> {};

  /** Which files the checkout has. */
  public Predicate<String> sparse = path -> true;

  /** The commit that runs start from; null for the tip. */
  public String rerunOf;

  /** Another build of the action, which the next runs start as a process; null for today's code. */
  public Path jar;

  private final Path folder;
  private final AtomicInteger runs = new AtomicInteger();
  private Instant now = Instant.parse("2026-02-10T12:00:00Z");

  /** What a run printed, sent and handed to the runner. */
  public record Run(
      int code,
      String log,
      List<Call> calls,
      Map<String, String> outputs,
      String summary,
      Path workspace) {
    public List<Call> writes() {
      return calls.stream().filter(Call::isWrite).toList();
    }

    public Run fine() {
      assertThat(code).as(log).isZero();
      return this;
    }
  }

  public World(Path folder) {
    this.folder = folder;
  }

  /** Sets the time, in UTC. A day alone means noon. */
  public World at(String moment) {
    now = Instant.parse(moment + (moment.contains("T") ? ":00Z" : "T12:00:00Z"));
    hub.issues.advanceTo(now);
    return this;
  }

  public World input(String name, String value) {
    inputs.put(name, value);
    return this;
  }

  /** Commits a file to main; null deletes it. */
  public World push(String path, String text) {
    pushTo("main", path, text);
    return this;
  }

  public String pushTo(String branch, String path, String text) {
    return hub.git.push(
        branch,
        Collections.singletonMap(path, text == null ? null : text.getBytes(UTF_8)),
        "100644");
  }

  public World readme(String text) {
    return push("README.md", text);
  }

  public String readme() {
    return file("README.md");
  }

  public World replace(String old, String text) {
    assertThat(readme()).contains(old);
    return readme(readme().replace(old, text));
  }

  public String file(String path) {
    return new String(hub.git.files(tip()).get(path), UTF_8);
  }

  public String tip() {
    return hub.git.branches.get("main");
  }

  public void close(Post issue, String reason) {
    hub.issues.setState(issue, reason, PERSON);
  }

  /** Closes an idle issue as actions/stale does, after marking it. */
  public void sweep(Post issue, String login, String reason) {
    issue.labels.add("Stale");
    hub.issues.record(issue, "labeled", login, Map.of("label", Map.of("name", "Stale")));
    hub.issues.setState(issue, reason, login);
  }

  /** Closes an issue as the merge of a pull request that says "Fixes #N" does. */
  public void closeByMerge(Post issue, String login) {
    Map<String, Object> request =
        Map.of("pull_request", Map.of("merged_at", hub.issues.now().toString()));
    hub.issues.record(
        issue, "cross-referenced", PERSON, Map.of("source", Map.of("issue", request)));
    hub.issues.setState(issue, "completed", login);
  }

  /** Clicks the first box whose line holds {@code words}. */
  public void click(Post issue, String words) {
    hub.issues.write(issue, Clicks.toggle(issue.body, words));
  }

  public Post.Remark say(Post issue, String text) {
    return hub.issues.comment(issue, PERSON, text);
  }

  public void reopen(Post issue) {
    hub.issues.setState(issue, "open", PERSON);
  }

  /** The issues that are neither dashboards nor pull requests nor people's. */
  public List<Post> reminders() {
    return posts("reminder");
  }

  public List<String> states() {
    return reminders().stream().map(issue -> issue.state + " " + issue.title).toList();
  }

  public Post reminder() {
    assertThat(reminders()).hasSize(1);
    return reminders().get(0);
  }

  public List<Post> posts(String kind) {
    return hub.issues.all.values().stream()
        .filter(
            post ->
                !"stranger".equals(post.author)
                    && Objects.toString(post.body).contains("<!-- mdagenda v1 " + kind))
        .toList();
  }

  public Post dashboard() {
    List<Post> open = posts("dashboard").stream().filter(Post::isOpen).toList();
    assertThat(open).hasSize(1);
    return open.get(0);
  }

  public List<String> digests() {
    return posts("dashboard").stream()
        .flatMap(post -> post.comments.stream())
        .map(remark -> remark.body)
        .toList();
  }

  public Run schedule() {
    return run("schedule", "refs/heads/main", tip(), Map.of());
  }

  /** A scheduled run that must succeed, after which another must write nothing. */
  public Run settle() {
    Run run = schedule().fine();
    assertThat(schedule().fine().writes()).as("writes of a second run").isEmpty();
    return run;
  }

  public Run pushed(String branch) {
    return run(
        "push",
        "refs/heads/" + branch,
        hub.git.branches.get(branch),
        Map.of("ref", "refs/heads/" + branch));
  }

  public Post openPullRequest(String branch) {
    Post request = hub.issues.open(PERSON, "A change", "");
    request.head = branch;
    return request;
  }

  /** The run for a pull request whose branch is in the repository {@code from}. */
  public Run review(String event, Post request, String from) {
    String head = hub.git.branches.get(request.head);
    Map<String, Object> payload =
        Map.of(
            "number",
            request.number,
            "state",
            request.isOpen() ? "open" : "closed",
            "head",
            Map.of("sha", head, "repo", Map.of("full_name", from)),
            "base",
            Map.of("sha", tip(), "repo", Map.of("full_name", StandIn.NAME)));
    return event.equals("pull_request")
        ? run(
            event, "refs/pull/" + request.number + "/merge", head, Map.of("pull_request", payload))
        : run(event, "refs/heads/main", tip(), Map.of("pull_request", payload));
  }

  /** A fresh checkout of {@code commit}, with the clock set. */
  public Cli checkout(Path workspace, String commit) {
    Cli cli = new Cli(workspace).at(now).write(".git/HEAD", commit + "\n");
    hub.git
        .files(commit)
        .forEach(
            (path, bytes) -> {
              if (sparse.test(path)) {
                cli.write(path, bytes);
              }
            });
    afterCheckout.accept(cli);
    return cli;
  }

  public Run run(String event, String ref, String sha, Object payload) {
    try {
      Path job = Files.createDirectories(folder.resolve("job" + runs.incrementAndGet()));
      Path workspace = job.resolve("workspace");
      String commit = Objects.requireNonNullElse(rerunOf, sha);
      Cli cli = checkout(workspace, commit);
      Map.of(
              "EVENT_NAME",
              event,
              "REF",
              ref,
              "SHA",
              commit,
              "REPOSITORY",
              StandIn.NAME,
              "API_URL",
              hub.url(),
              "WORKSPACE",
              workspace,
              "EVENT_PATH",
              Files.write(job.resolve("event.json"), StandIn.JSON.writeValueAsBytes(payload)),
              "OUTPUT",
              Files.createFile(job.resolve("output")),
              "STEP_SUMMARY",
              Files.createFile(job.resolve("summary")))
          .forEach((name, value) -> cli.variable("GITHUB_" + name, value.toString()));
      inputs.forEach(
          (name, value) -> cli.variable("INPUT_" + name.toUpperCase(Locale.ROOT), value));
      int before = hub.calls.size();
      Cli.Result result = start(cli);
      hub.assertSound();
      Map<String, String> outputs = new HashMap<>();
      Files.readAllLines(job.resolve("output"))
          .forEach(line -> outputs.put(line.split("=")[0], line.split("=", 2)[1]));
      return new Run(
          result.code(),
          result.out() + result.err(),
          List.copyOf(hub.calls.subList(before, hub.calls.size())),
          outputs,
          Files.readString(job.resolve("summary")),
          workspace);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Cli.Result start(Cli cli) throws IOException {
    if (jar == null) {
      return cli.run("action");
    }
    return cli.variable("INPUT_NOW", LocalDateTime.ofInstant(now, ZoneOffset.UTC).toString())
        .runJar(jar, "action");
  }

  @Override
  public void close() {
    hub.close();
  }
}
