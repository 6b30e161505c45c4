package io.github.mdagenda.bot.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.NewCommit;
import io.github.mdagenda.bot.forge.PullRequest;
import io.github.mdagenda.bot.rest.CommitTree;
import io.github.mdagenda.bot.rest.RetryPolicy;
import io.github.mdagenda.core.text.Gfm;
import io.github.mdagenda.workspace.files.FileChange;
import java.io.IOException;
import java.util.Map;
import org.kohsuke.github.GHCommitBuilder;
import org.kohsuke.github.GHTreeBuilder;

/** Commits, and opens the bot's pull request. */
record GitHubBranches(GitHubApi api, GitHubGitReader git, RetryPolicy retries) {

  String push(String branch, NewCommit commit) throws IOException {
    String name = store(commit);
    try {
      api.send(
          "PATCH",
          api.path("git/refs/heads/" + Gfm.path(branch)),
          Map.of("sha", name, "force", false));
      return name;
    } catch (ForgeException failure) {
      throw failure.is(ForgeException.Kind.MISSING) && git.ref(branch).isEmpty()
          ? new ForgeException(ForgeException.Kind.REJECTED, "The branch " + branch + " is gone")
          : failure;
    }
  }

  String startBranch(String branch, NewCommit commit) throws IOException {
    String name = store(commit);
    if (git.ref(branch).isPresent()) {
      api.find(repository -> api.send("DELETE", api.path("git/refs/heads/" + branch), Map.of()));
    }
    return retries.once(
        () ->
            api.call(repository -> repository.createRef("refs/heads/" + branch, name))
                .getObject()
                .getSha(),
        () -> git.tip(branch));
  }

  void openPullRequest(String branch, String title, String body) throws IOException {
    retries.once(
        () ->
            api.call(
                    repository ->
                        repository.createPullRequest(
                            title, branch, repository.getDefaultBranch(), body, false))
                .getNumber(),
        () -> git.pullRequestFrom(branch).filter(PullRequest::isOpen).map(PullRequest::number));
  }

  /** Names no author, so that GitHub signs the commit. */
  @SuppressWarnings("deprecation") // Its successor sends every file as a blob first.
  private String store(NewCommit commit) throws IOException {
    CommitTree base = CommitTree.of(commit.base());
    return api.call(
        repository -> {
          GHTreeBuilder tree = repository.createTree().baseTree(base.sha());
          for (FileChange change : commit.changes()) {
            String text = new String(change.after(), UTF_8);
            // A blob is a request more, and is kept for files whose bytes a JSON string might not
            // keep.
            if (text.chars().noneMatch(c -> "\r\0\ufeff\ufffd".indexOf(c) >= 0)
                && !text.isEmpty()) {
              tree.textEntry(change.path(), text, base.isExecutable(change.path()));
            } else {
              tree.add(change.path(), change.after(), base.isExecutable(change.path()));
            }
          }
          GHCommitBuilder builder =
              repository.createCommit().message(commit.message()).tree(tree.create().getSha());
          commit.parents().forEach(builder::parent);
          return builder.create().getSHA1();
        });
  }
}
