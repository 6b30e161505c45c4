package io.github.mdagenda.bot.github;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.IssueReader;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kohsuke.github.GHIssue;
import org.kohsuke.github.GHIssueComment;
import org.kohsuke.github.GHIssueCommentQueryBuilder;

/** Reads comments. */
record GitHubComments(GitHubApi api) {

  List<Comment> on(GHIssue conversation, @Nullable Instant since) throws IOException {
    GHIssueCommentQueryBuilder query = conversation.queryComments();
    if (since != null) {
      query.since(Date.from(since));
    }
    List<Comment> comments = new ArrayList<>();
    for (GHIssueComment comment :
        api.call(repository -> query.list().withPageSize(GitHubApi.PAGE).toList())) {
      comments.add(
          new Comment(
              comment.getId(),
              conversation.getNumber(),
              author(comment),
              Objects.requireNonNullElse(comment.getBody(), ""),
              GitHubApi.instant(comment.getCreatedAt()),
              GitHubApi.instant(comment.getUpdatedAt())
                  .isAfter(GitHubApi.instant(comment.getCreatedAt()))));
    }
    return comments;
  }

  /** github-api has no call for the comments of a whole repository. */
  Optional<IssueReader.LatestComments> latest(Instant since) throws IOException {
    String query =
        "issues/comments?sort=created&direction=desc&per_page=%s&since=%s"
            .formatted(GitHubApi.PAGE, since.truncatedTo(ChronoUnit.SECONDS));
    return api.find(repository -> api.send("GET", api.path(query), Map.of()))
        .map(
            page ->
                new IssueReader.LatestComments(
                    page.valueStream().map(GitHubComments::comment).toList(),
                    page.size() < GitHubApi.PAGE));
  }

  List<String> approvers(Comment comment) throws IOException {
    String path =
        api.path(
            "issues/comments/"
                + comment.id()
                + "/reactions?content=%2B1&per_page="
                + GitHubApi.PAGE);
    return api.find(repository -> api.send("GET", path, Map.of())).stream()
        .flatMap(JsonNode::valueStream)
        .map(reaction -> reaction.at("/user/login").asText())
        .toList();
  }

  private static Comment comment(JsonNode json) {
    String issue = json.path("issue_url").asText();
    Instant created = Instant.parse(json.path("created_at").asText());
    return new Comment(
        json.path("id").asLong(),
        Integer.parseInt(issue.substring(issue.lastIndexOf('/') + 1)),
        json.at("/user/login").asText(),
        json.path("body").asText(""),
        created,
        Instant.parse(json.path("updated_at").asText()).isAfter(created));
  }

  // The successor of getUserName costs a request for each login. Neither allows for a deleted
  // account.
  @SuppressWarnings("deprecation")
  private static String author(GHIssueComment comment) {
    try {
      return comment.getUserName();
    } catch (NullPointerException deletedAccount) {
      return "";
    }
  }
}
