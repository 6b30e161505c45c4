package io.github.mdagenda.bot.forge;

import io.github.mdagenda.workspace.files.FileTree;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A repository with no issues whose one commit is the checkout, for plans made without a token. */
public final class OfflineForge implements Forge.Connector, IssueReader, IssuePages, GitReader {
  private static final String BRANCH = "main";

  private final FileTree checkout;

  private final Project project;

  /** For the repository {@code name} on the server at {@code url}. */
  public OfflineForge(Server server, String url, String name, FileTree checkout) {
    this.project = new Project(server, name, url + "/" + name, BRANCH, true, 0, null);
    this.checkout = checkout;
  }

  @Override
  public Forge connect() {
    return new Forge(project, this, this, new DryRunEffects(), () -> 0);
  }

  @Override
  public Server server() {
    return project.server();
  }

  @Override
  public String tally() {
    return "no request";
  }

  @Override
  public List<Issue> labelled(String label, boolean onlyOpen) {
    return List.of();
  }

  @Override
  public List<Issue> openedBy(String login) {
    return List.of();
  }

  @Override
  public IssuePages latest(String label) {
    return this;
  }

  @Override
  public List<Issue> next() {
    return List.of();
  }

  @Override
  public List<Issue> restChangedAfter(Instant time) {
    return List.of();
  }

  @Override
  public boolean hasMore() {
    return false;
  }

  @Override
  public Optional<Issue> issue(int number) {
    return Optional.empty();
  }

  @Override
  public List<Comment> comments(int number, @Nullable Instant since) {
    return List.of();
  }

  @Override
  public Optional<LatestComments> latestComments(Instant since) {
    return Optional.empty();
  }

  @Override
  public List<String> approvers(Comment comment) {
    return List.of();
  }

  @Override
  public List<IssueEvent> timeline(int number) {
    return List.of();
  }

  @Override
  public Optional<String> labelDescription(String label) {
    return Optional.empty();
  }

  @Override
  public String self() {
    return "";
  }

  @Override
  public Optional<Boolean> mayPush(String login) {
    return Optional.empty();
  }

  @Override
  public Optional<String> tip(String branch) {
    return Optional.of(branch).filter(BRANCH::equals);
  }

  @Override
  public Optional<Revision> revision(String commit) {
    return tip(commit).map(tip -> new Revision(tip, List.of(""), checkout));
  }

  @Override
  public Optional<String> mergeBase(String one, String other) {
    return Optional.empty();
  }

  @Override
  public Optional<PullRequest> pullRequestFrom(String branch) {
    return Optional.empty();
  }
}
