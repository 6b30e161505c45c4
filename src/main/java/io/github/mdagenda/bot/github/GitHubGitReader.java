package io.github.mdagenda.bot.github;

import io.github.mdagenda.bot.forge.GitReader;
import io.github.mdagenda.bot.forge.PullRequest;
import io.github.mdagenda.bot.forge.Revision;
import io.github.mdagenda.bot.rest.CommitTree;
import io.github.mdagenda.core.text.Gfm;
import io.github.mdagenda.workspace.files.FileTree;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.kohsuke.github.GHIssueState;
import org.kohsuke.github.GHPullRequest;
import org.kohsuke.github.GHRef;
import org.kohsuke.github.GHTree;
import org.kohsuke.github.PagedIterable;
import org.kohsuke.github.PagedIterator;

/** Reads branches, commits and pull requests. */
final class GitHubGitReader implements GitReader, CommitTree.Source {
  private final GitHubApi api;
  private final FileTree checkout;
  private final Map<String, CommitTree> trees = new HashMap<>();
  private final Map<String, byte[]> blobs = new ConcurrentHashMap<>();

  GitHubGitReader(GitHubApi api, FileTree checkout) {
    this.api = api;
    this.checkout = checkout;
  }

  @Override
  public Optional<String> tip(String branch) throws IOException {
    return ref(branch).map(ref -> ref.getObject().getSha());
  }

  /**
   * One listing gives the commit's tree and the messages before it. github-api would take three.
   */
  @Override
  public Optional<Revision> revision(String commit) throws IOException {
    String path = api.path("commits?per_page=" + GitHubApi.PAGE + "&sha=" + Gfm.path(commit));
    return api.find(repository -> api.send("GET", path, Map.of()))
        .filter(listed -> !listed.isEmpty())
        .map(
            listed ->
                new Revision(
                    commit,
                    listed.valueStream().map(one -> one.at("/commit/message").asText()).toList(),
                    trees.computeIfAbsent(
                        commit,
                        key ->
                            new CommitTree(
                                this, listed.at("/0/commit/tree/sha").asText(), checkout, blobs))));
  }

  @Override
  public Optional<String> mergeBase(String one, String other) throws IOException {
    api.repository().setCompareUsePaginatedCommits(true);
    return api.find(repository -> repository.getCompare(one, other).getMergeBaseCommit().getSHA1());
  }

  @Override
  public Optional<PullRequest> pullRequestFrom(String branch) throws IOException {
    List<GHPullRequest> newestFirst =
        api.call(
            repository ->
                firstPage(
                    repository
                        .queryPullRequests()
                        .head(repository.getOwnerName() + ":" + branch)
                        .base(repository.getDefaultBranch())
                        .state(GHIssueState.ALL)
                        .list()));
    return newestFirst.stream()
        .filter(request -> branch.equals(request.getHead().getRef()))
        .max(
            Comparator.comparing((GHPullRequest request) -> request.getState() == GHIssueState.OPEN)
                .thenComparing(GHPullRequest::getNumber))
        .map(
            request ->
                new PullRequest(
                    request.getNumber(),
                    Objects.requireNonNullElse(request.getBody(), ""),
                    request.getState() == GHIssueState.OPEN,
                    request.getMergedAt() != null));
  }

  Optional<GHRef> ref(String branch) throws IOException {
    return api.find(repository -> repository.getRef("heads/" + branch));
  }

  @Override
  public CommitTree.Listing tree(String sha, boolean isRecursive) throws IOException {
    GHTree tree =
        api.call(
            repository ->
                isRecursive ? repository.getTreeRecursive(sha, 1) : repository.getTree(sha));
    return new CommitTree.Listing(
        tree.getTree().stream()
            .map(
                entry ->
                    new CommitTree.Entry(
                        entry.getPath(),
                        entry.getMode(),
                        entry.getType(),
                        entry.getSha(),
                        entry.getSize()))
            .toList(),
        tree.isTruncated());
  }

  @Override
  public byte[] blob(String sha) throws IOException {
    return api.call(repository -> repository.getBlob(sha).read().readAllBytes());
  }

  private static <T> List<T> firstPage(PagedIterable<T> pages) {
    PagedIterator<T> iterator = pages.iterator();
    return iterator.hasNext() ? iterator.nextPage() : List.of();
  }
}
