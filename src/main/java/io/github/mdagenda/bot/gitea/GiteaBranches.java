package io.github.mdagenda.bot.gitea;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.NewCommit;
import io.github.mdagenda.bot.forge.PullRequest;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.bot.rest.RetryPolicy;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Commits, and keeps the bot's pull request. */
record GiteaBranches(
    GiteaApi api,
    GiteaGitReader git,
    GitPush push,
    GiteaLabels labels,
    String defaultBranch,
    RetryPolicy retries) {
  /** Puts {@code commit} on {@code branch}, which must be at {@code from} or else be new. */
  String move(String branch, Optional<String> from, NewCommit commit) throws IOException {
    GitPack pack = push.pack(commit);
    return retries.once(
        () -> push.send(branch, from, pack), () -> git.tip(branch).filter(pack.name()::equals));
  }

  void openPullRequest(String branch, String title, String body) throws IOException {
    List<Long> own = List.of(labels.ownId());
    try {
      retries.once(
          () ->
              api.send(
                      "POST",
                      "pulls",
                      Map.of(
                          "head",
                          branch,
                          "base",
                          defaultBranch,
                          "title",
                          title,
                          "body",
                          body,
                          "labels",
                          own))
                  .path("number")
                  .asInt(),
          () -> git.pullRequestFrom(branch).filter(PullRequest::isOpen).map(PullRequest::number));
    } catch (ForgeException failure) {
      failure.rethrowUnless(ForgeException.Kind.REJECTED, ForgeException.Kind.DENIED);
      if (!adopt(branch, body, own)) {
        throw failure;
      }
    }
  }

  /** Takes over the open pull request that a person made from the branch, or took the label off. */
  private boolean adopt(String branch, String body, List<Long> own) throws IOException {
    for (JsonNode request : api.all("pulls?state=open")) {
      if (request.at("/head/ref").asText().equals(branch)
          && request.at("/head/repo_id").equals(request.at("/base/repo_id"))) {
        String path = "issues/" + request.path("number");
        String old = request.path("body").asText("");
        api.send("POST", path + "/labels", Map.of("labels", own));
        api.send(
            "PATCH",
            path,
            Map.of("body", Marker.kindIn(old).isPresent() ? old : body + "\n\n" + old));
        return true;
      }
    }
    return false;
  }
}
