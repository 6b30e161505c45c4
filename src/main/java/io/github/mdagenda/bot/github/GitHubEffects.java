package io.github.mdagenda.bot.github;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.mdagenda.bot.forge.Annotation;
import io.github.mdagenda.bot.forge.CheckRun;
import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.Effects;
import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEdit;
import io.github.mdagenda.bot.forge.NewCommit;
import io.github.mdagenda.bot.forge.NewIssue;
import io.github.mdagenda.bot.forge.PullRequest;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.bot.rest.RetryPolicy;
import java.io.IOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.kohsuke.github.GHCheckRun;
import org.kohsuke.github.GHCheckRunBuilder;
import org.kohsuke.github.GHIssue;
import org.kohsuke.github.GHIssueBuilder;

/** Writes to GitHub. A create whose answer was lost is looked for before it is sent again. */
final class GitHubEffects implements Effects {
  private final GitHubApi api;
  private final GitHubIssueReader issues;
  private final GitHubBranches branches;
  private final RefusedFields refused;
  private final RetryPolicy retries;

  GitHubEffects(GitHubApi api, GitHubIssueReader issues, GitHubGitReader git, RetryPolicy retries) {
    this.api = api;
    this.issues = issues;
    this.branches = new GitHubBranches(api, git, retries);
    this.refused = new RefusedFields(api);
    this.retries = retries;
  }

  /** One login that cannot be assigned, or one bad label, would fail the whole issue. */
  @Override
  public Issue open(NewIssue issue) throws IOException {
    NewIssue attempt = issue;
    while (true) {
      try {
        return create(attempt);
      } catch (ForgeException failure) {
        NewIssue reduced =
            new NewIssue(
                issue.title(),
                issue.body(),
                refused.acceptedLabels(failure, attempt.labels(), issue.labels().subList(0, 1)),
                refused.acceptedAssignees(failure, attempt.assignees()),
                issue.due());
        if (reduced.equals(attempt)) {
          throw failure;
        }
        attempt = reduced;
      }
    }
  }

  /** github-api sends each field alone, but the marker and the state must change together. */
  @Override
  public Issue edit(Issue issue, IssueEdit edit) throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>(Map.of("body", edit.body()));
    Optional.ofNullable(edit.title()).ifPresent(title -> fields.put("title", title));

    if (edit.state() != null) {
      fields.put("state", edit.closes() ? "closed" : "open");
      fields.put(
          "state_reason",
          edit.closes() ? edit.state().name().toLowerCase(Locale.ROOT) : "reopened");
    }
    List<String> labels = edit.labels();
    List<String> assignees = edit.assignees() == null ? null : refused.assignable(edit.assignees());
    while (true) {
      Optional.ofNullable(labels).ifPresent(names -> fields.put("labels", names));
      Optional.ofNullable(assignees).ifPresent(logins -> fields.put("assignees", logins));
      try {
        JsonNode after = api.send("PATCH", api.path("issues/" + issue.number()), fields);
        String changed = after.path("updated_at").asText(issue.updatedAt().toString());
        Instant closed = Instant.parse(after.path("closed_at").asText(changed));
        return new IssueEdit(
                edit.why(), edit.body(), edit.title(), labels, assignees, edit.state(), edit.due())
            .appliedTo(issue)
            .changed(
                Instant.parse(changed),
                new Issue.Closing(
                    after.at("/closed_by/login").asText(), closed, Issue.Cause.UNKNOWN));
      } catch (ForgeException failure) {
        labels = labels == null ? null : refused.acceptedLabels(failure, labels, issue.labels());
        assignees = assignees == null ? null : refused.acceptedAssignees(failure, assignees);
        if (Objects.equals(labels, fields.get("labels"))
            && Objects.equals(assignees, fields.get("assignees"))) {
          throw failure;
        }
      }
    }
  }

  @Override
  public void comment(int number, String what, String body) throws IOException {
    GHIssue conversation = issues.conversation(number);
    retries.once(
        () -> api.call(repository -> conversation.comment(body)).getId(),
        () ->
            issues.comments(number, null).stream()
                .filter(found -> Marker.sharesFirstLine(found.body(), body))
                .map(Comment::id)
                .findFirst());
  }

  @Override
  public void approve(Comment comment) throws IOException {
    api.send(
        "POST",
        api.path("issues/comments/" + comment.id() + "/reactions"),
        Map.of("content", "+1"));
  }

  @Override
  public void editComment(int number, Comment comment, String body) throws IOException {
    api.send("PATCH", api.path("issues/comments/" + comment.id()), Map.of("body", body));
  }

  @Override
  public void deleteComment(int number, Comment comment) throws IOException {
    api.find(
        repository -> api.send("DELETE", api.path("issues/comments/" + comment.id()), Map.of()));
  }

  @Override
  public void describeLabel(String label, String description, boolean isNew) throws IOException {
    if (isNew) {
      api.send(
          "POST",
          api.path("labels"),
          Map.of("name", label, "color", "ededed", "description", description));
    } else {
      api.send("PATCH", api.labelPath(label), Map.of("description", description));
    }
  }

  @Override
  public String push(String branch, NewCommit commit) throws IOException {
    return branches.push(branch, commit);
  }

  @Override
  public String startBranch(String branch, NewCommit commit) throws IOException {
    return branches.startBranch(branch, commit);
  }

  @Override
  public void openPullRequest(String branch, String title, String body) throws IOException {
    branches.openPullRequest(branch, title, body);
  }

  @Override
  public void editPullRequest(PullRequest request, String body, boolean close) throws IOException {
    api.send(
        "PATCH",
        api.path("pulls/" + request.number()),
        close ? Map.of("body", body, "state", "closed") : Map.of("body", body));
  }

  @Override
  public void report(CheckRun check) throws IOException {
    GHCheckRunBuilder.Output output = new GHCheckRunBuilder.Output(check.title(), check.summary());
    for (Annotation note : check.annotations()) {
      GHCheckRun.AnnotationLevel level =
          switch (note.severity()) {
            case ERROR -> GHCheckRun.AnnotationLevel.FAILURE;
            case WARNING -> GHCheckRun.AnnotationLevel.WARNING;
            case NOTICE -> GHCheckRun.AnnotationLevel.NOTICE;
          };
      output.add(
          new GHCheckRunBuilder.Annotation(note.file(), note.line(), level, note.message())
              .withTitle(note.title()));
    }
    api.call(
        repository ->
            repository
                .createCheckRun(check.name(), check.commit())
                .withStatus(GHCheckRun.Status.COMPLETED)
                .withConclusion(GHCheckRun.Conclusion.valueOf(check.conclusion().name()))
                .add(output)
                .create());
  }

  private Issue create(NewIssue issue) throws IOException {
    GHIssueBuilder builder = api.repository().createIssue(issue.title()).body(issue.body());
    issue.labels().forEach(builder::label);
    issue.assignees().forEach(builder::assignee);
    return retries.once(
        () -> issues.convert(api.call(repository -> builder.create())),
        () ->
            issues.latest("").next().stream()
                .filter(found -> Marker.sharesFirstLine(found.body(), issue.body()))
                .findFirst());
  }
}
