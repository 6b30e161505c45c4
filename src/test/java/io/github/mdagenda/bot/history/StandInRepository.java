package io.github.mdagenda.bot.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Backlog;
import io.github.mdagenda.standin.Call;
import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.World;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The stand-in for GitHub, as a history sees it. */
final class StandInRepository implements HostedRepository {
  private static final String MERGER = "merge-queue[bot]";

  private static final String HELPER = "helper[bot]";

  private final World world;
  private List<Call> lastCalls = List.of();

  StandInRepository(World world, boolean listsCloser) {
    this.world = world.input("plain-dates", "true");
    world.hub.issues.listsCloser = listsCloser;
    world.hub.issues.maintainers.add(HELPER);
  }

  @Override
  public void push(Map<String, String> files) {
    Map<String, byte[]> bytes = new HashMap<>();
    files.forEach((path, text) -> bytes.put(path, text.getBytes(UTF_8)));
    world.hub.git.push("main", bytes, "100644");
  }

  @Override
  public String file(String path) {
    return world.file(path);
  }

  @Override
  public List<SeenIssue> issues() {
    return world.hub.issues.all.values().stream()
        .filter(post -> post.head == null && !Backlog.has(post))
        .map(StandInRepository::seen)
        .toList();
  }

  @Override
  public void close(int issue, boolean completed) {
    world.close(post(issue), reason(completed));
  }

  @Override
  public void reopen(int issue) {
    world.reopen(post(issue));
  }

  @Override
  public void edit(int issue, String title, String body) {
    post(issue).title = title;
    world.hub.issues.write(post(issue), body);
  }

  @Override
  public void label(int issue, String label, boolean present) {
    post(issue).labels.remove(label);
    if (present) {
      post(issue).labels.add(label);
    }
    world.hub.issues.touch(post(issue));
  }

  @Override
  public long comment(int issue, Speaker speaker, String text) {
    String login =
        switch (speaker) {
          case WRITER -> World.PERSON;
          case STRANGER -> "passer-by";
          case BOT -> HELPER;
        };
    return world.hub.issues.comment(post(issue), login, text).id;
  }

  @Override
  public void editComment(long id, String text) {
    world.hub.issues.editComment(Long.toString(id), text);
  }

  @Override
  public int thumbsUp(long id) {
    return world.hub.issues.all.values().stream()
        .flatMap(post -> post.comments.stream())
        .filter(remark -> remark.id == id)
        .findFirst()
        .orElseThrow()
        .thumbsUp
        .size();
  }

  @Override
  public void configure(String setting, String value) {
    world.input(setting, value);
  }

  @Override
  public void protectBranch() {
    world.hub.git.protectedBranches.add("main");
  }

  @Override
  public String proposedFile(String path) {
    return new String(
        world.hub.git.files(proposal().map(this::head).orElse(world.tip())).get(path), UTF_8);
  }

  @Override
  public boolean mergeProposal() {
    Optional<Post> ready =
        proposal().filter(request -> world.hub.git.ancestry(head(request)).contains(world.tip()));
    ready.ifPresent(
        request -> {
          world.hub.git.branches.put("main", head(request));
          request.merged = true;
          world.close(request, "completed");
        });
    return ready.isPresent();
  }

  @Override
  public boolean declineProposal() {
    Optional<Post> open = proposal();
    open.ifPresent(request -> world.close(request, "completed"));
    return open.isPresent();
  }

  @Override
  public void closeByMerge(int issue) {
    world.closeByMerge(post(issue), MERGER);
  }

  @Override
  public void sweep(int issue, String login, boolean completed, boolean warned) {
    if (warned) {

      world.hub.issues.comment(post(issue), login, "This issue is idle and will be closed.");
      world.sweep(post(issue), login, reason(completed));
    } else {
      world.hub.issues.setState(post(issue), reason(completed), login);
    }
  }

  @Override
  public void turnTo(LocalDate day) {
    world.at(day.toString());
  }

  @Override
  public BotRun runBot() {
    World.Run run = world.schedule();
    lastCalls = run.calls();
    return new BotRun(run.code(), run.log(), run.writes().stream().map(Call::toString).toList());
  }

  /** Only a run with work reads the branch. A pull request that waits is work for each run. */
  @Override
  public void checkLastRunWasIdle() {
    if (world.hub.git.protectedBranches.isEmpty()) {
      assertThat(lastCalls)
          .as("requests of a run with nothing to do")
          .noneMatch(call -> call.is("GET /git/trees/.*"));
    }
  }

  @Override
  public String sourceQuery() {
    return "plain=1";
  }

  @Override
  public boolean listsCloser() {
    return world.hub.issues.listsCloser;
  }

  private Optional<Post> proposal() {
    return world.hub.issues.all.values().stream()
        .filter(post -> post.head != null && post.isOpen())
        .findFirst();
  }

  private String head(Post request) {
    return world.hub.git.branches.get(request.head);
  }

  private Post post(int number) {
    return world.hub.issues.all.get(number);
  }

  private static String reason(boolean completed) {
    return completed ? "completed" : "not_planned";
  }

  private static SeenIssue seen(Post post) {
    return new SeenIssue(
        post.number,
        post.title,
        post.body,
        post.isOpen(),
        !post.isOpen() && List.of(World.PERSON, MERGER).contains(post.closedBy),
        List.copyOf(post.labels),
        post.comments.stream().map(remark -> remark.body).toList());
  }
}
