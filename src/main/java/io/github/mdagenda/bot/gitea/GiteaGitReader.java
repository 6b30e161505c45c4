package io.github.mdagenda.bot.gitea;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.GitReader;
import io.github.mdagenda.bot.forge.PullRequest;
import io.github.mdagenda.bot.forge.Revision;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.bot.rest.CommitTree;
import io.github.mdagenda.core.text.Gfm;
import io.github.mdagenda.workspace.files.FileTree;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads branches, commits and pull requests. */
final class GiteaGitReader implements GitReader, CommitTree.Source {
  private static final String COMMITS = "commits?stat=false&verification=false&files=false&sha=";

  private final GiteaApi api;
  private final String label;
  private final FileTree checkout;
  private final Map<String, CommitTree> trees = new HashMap<>();
  private final Map<String, byte[]> blobs = new ConcurrentHashMap<>();

  GiteaGitReader(GiteaApi api, String label, FileTree checkout) {
    this.api = api;
    this.label = label;
    this.checkout = checkout;
  }

  /** This reads git itself, where the API of branches trails a push. It matches by prefix. */
  @Override
  public Optional<String> tip(String branch) throws IOException {
    return api.find("GET", "git/refs/heads/" + Gfm.path(branch)).stream()
        .flatMap(found -> found.isArray() ? found.valueStream() : Stream.of(found))
        .filter(ref -> ref.path("ref").asText().equals("refs/heads/" + branch))
        .map(ref -> ref.at("/object/sha").asText())
        .findFirst();
  }

  @Override
  public Optional<Revision> revision(String commit) throws IOException {
    return api.find("GET", COMMITS + GiteaApi.encode(commit) + "&limit=" + GiteaApi.PAGE)
        .filter(listed -> !listed.isEmpty())
        .map(
            listed ->
                new Revision(
                    commit,
                    listed.valueStream().map(one -> one.at("/commit/message").asText()).toList(),
                    trees.computeIfAbsent(
                        commit, key -> new CommitTree(this, commit, checkout, blobs))));
  }

  /**
   * The first parent, from the newest on, that is not among the commits which only the head has.
   */
  @Override
  public Optional<String> mergeBase(String base, String head) throws IOException {
    try {
      List<JsonNode> own =
          api.all(COMMITS + GiteaApi.encode(head) + "&not=" + GiteaApi.encode(base));
      Set<String> names =
          own.stream().map(commit -> commit.path("sha").asText()).collect(Collectors.toSet());
      return own.isEmpty()
          ? Optional.of(head)
          : own.stream()
              .flatMap(commit -> commit.path("parents").valueStream())
              .map(parent -> parent.path("sha").asText())
              .filter(parent -> !names.contains(parent))
              .findFirst();
    } catch (ForgeException failure) {
      failure.rethrowUnless(ForgeException.Kind.MISSING, ForgeException.Kind.REJECTED);
      return Optional.empty();
    }
  }

  /**
   * Gitea cannot list the pull requests of a branch, so the bot's carry its label and its marker.
   */
  @Override
  public Optional<PullRequest> pullRequestFrom(String branch) throws IOException {
    return api
        .page("issues?type=pulls&state=all&labels=" + GiteaApi.encode(label), 1)
        .items()
        .stream()
        .filter(request -> request.path("labels").findValuesAsText("name").contains(label))
        .map(
            request ->
                new PullRequest(
                    request.path("number").asInt(),
                    request.path("body").asText(""),
                    request.path("state").asText().equals("open"),
                    request.at("/pull_request/merged").asBoolean()))
        .filter(
            request ->
                Marker.find(request.body()).filter(marker -> marker.isFor(label)).isPresent())
        .max(Comparator.comparing(PullRequest::isOpen).thenComparing(PullRequest::number));
  }

  @Override
  public CommitTree.Listing tree(String sha, boolean isRecursive) throws IOException {
    List<CommitTree.Entry> entries = new ArrayList<>();
    JsonNode page;
    int number = 0;
    do {
      page = api.get("git/trees/" + sha + "?recursive=" + isRecursive + "&page=" + ++number);
      page.path("tree")
          .forEach(
              entry ->
                  entries.add(
                      new CommitTree.Entry(
                          entry.path("path").asText(),
                          entry.path("mode").asText(),
                          entry.path("type").asText(),
                          entry.path("sha").asText(),
                          entry.path("size").asLong())));
    } while (!page.path("tree").isEmpty() && entries.size() < page.path("total_count").asInt());
    return new CommitTree.Listing(entries, entries.size() < page.path("total_count").asInt());
  }

  @Override
  public byte[] blob(String sha) throws IOException {
    return Base64.getMimeDecoder().decode(api.get("git/blobs/" + sha).path("content").asText(""));
  }
}
