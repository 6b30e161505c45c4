package io.github.mdagenda.github;

import io.github.mdagenda.bot.forge.Annotation;
import io.github.mdagenda.bot.forge.CheckRun;
import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.Effects;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEdit;
import io.github.mdagenda.bot.forge.NewCommit;
import io.github.mdagenda.bot.forge.NewIssue;
import io.github.mdagenda.bot.forge.PullRequest;
import io.github.mdagenda.bot.forge.Refusal;
import io.github.mdagenda.report.Gfm;
import io.github.mdagenda.workspace.FileChange;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.kohsuke.github.GHCheckRun;
import org.kohsuke.github.GHCheckRunBuilder;
import org.kohsuke.github.GHCommitBuilder;
import org.kohsuke.github.GHIssue;
import org.kohsuke.github.GHIssueBuilder;
import org.kohsuke.github.GHRef;
import org.kohsuke.github.GHTreeBuilder;

/** Writes to GitHub. A create whose answer was lost is looked for before it is sent again. */
final class GitHubEffects implements Effects {
  private final Api api;
  private final GitHubTracker tracker;
  private final GitHubHistory history;
  private final Patience patience;

  /** One request, or the few that belong together. */
  private interface Request<T> {
    T send() throws IOException;
  }

  GitHubEffects(Api api, GitHubTracker tracker, GitHubHistory history, Patience patience) {
    this.api = api;
    this.tracker = tracker;
    this.history = history;
    this.patience = patience;
  }

  /** One login that cannot be assigned, or one bad label, would fail the whole issue. */
  @Override
  public Issue open(NewIssue issue) throws IOException {
    try {
      return create(issue);
    } catch (Refusal refusal) {
      refusal.rethrowUnless(Refusal.Kind.REJECTED);
    }
    List<String> assignable = assignable(issue.assignees());
    try {
      if (!issue.assignees().isEmpty()) {
        return create(new NewIssue(issue.title(), issue.body(), issue.labels(), assignable));
      }
    } catch (Refusal refusal) {
      refusal.rethrowUnless(Refusal.Kind.REJECTED);
    }
    return create(
        new NewIssue(issue.title(), issue.body(), issue.labels().subList(0, 1), List.of()));
  }

  /** github-api sends each field alone, but the marker and the state must change together. */
  @Override
  public void edit(Issue issue, IssueEdit edit) throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>(Map.of("body", edit.body()));
    Optional.ofNullable(edit.title()).ifPresent(title -> fields.put("title", title));
    Optional.ofNullable(edit.labels()).ifPresent(labels -> fields.put("labels", labels));
    if (edit.assignees() != null) {
      fields.put("assignees", assignable(edit.assignees()));
    }
    if (edit.state() != null) {
      fields.put("state", edit.closes() ? "closed" : "open");
      fields.put(
          "state_reason",
          edit.closes() ? edit.state().name().toLowerCase(Locale.ROOT) : "reopened");
    }
    String path = api.path("issues/" + issue.number());
    try {
      api.send("PATCH", path, fields);
    } catch (Refusal refusal) {
      if (!refusal.is(Refusal.Kind.REJECTED)
          || !fields.keySet().removeAll(List.of("labels", "assignees"))) {
        throw refusal;
      }
      api.send("PATCH", path, fields);
    }
  }

  @Override
  public void comment(int number, String what, String body) throws IOException {
    GHIssue conversation = tracker.conversation(number);
    once(
        () -> api.call(repository -> conversation.comment(body)).getId(),
        () ->
            tracker.comments(number, null).stream()
                .filter(found -> isSame(found.body(), body))
                .map(Comment::id)
                .findFirst());
  }

  @Override
  public void editComment(int number, Comment comment, String body) throws IOException {
    api.send("PATCH", api.path("issues/comments/" + comment.id()), Map.of("body", body));
  }

  @Override
  public String push(String branch, NewCommit commit) throws IOException {
    String name = store(commit);
    GHRef ref =
        history
            .ref(branch)
            .orElseThrow(
                () -> new Refusal(Refusal.Kind.REJECTED, "The branch " + branch + " is gone"));
    return api.call(
        repository -> {
          ref.updateTo(name, false);
          return name;
        });
  }

  @Override
  public String startBranch(String branch, NewCommit commit) throws IOException {
    String name = store(commit);
    if (history.ref(branch).isPresent()) {
      api.find(repository -> api.send("DELETE", api.path("git/refs/heads/" + branch), Map.of()));
    }
    return once(
        () ->
            api.call(repository -> repository.createRef("refs/heads/" + branch, name))
                .getObject()
                .getSha(),
        () -> history.tip(branch));
  }

  @Override
  public void openPullRequest(String branch, String title, String body) throws IOException {
    once(
        () ->
            api.call(
                    repository ->
                        repository.createPullRequest(
                            title, branch, repository.getDefaultBranch(), body, false))
                .getNumber(),
        () -> history.pullRequestFrom(branch).filter(PullRequest::isOpen).map(PullRequest::number));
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
    return once(
        () -> tracker.convert(api.call(repository -> builder.create())),
        () ->
            tracker.recent(Api.PAGE).stream()
                .filter(found -> isSame(found.body(), issue.body()))
                .findFirst());
  }

  private <T> T once(Request<T> create, Request<Optional<T>> look) throws IOException {
    for (int failures = 1; ; failures++) {
      try {
        return create.send();
      } catch (Refusal refusal) {
        refusal.rethrowUnless(Refusal.Kind.UNCERTAIN);
        patience.backOff(failures);
        Optional<T> found = look.send();
        if (found.isPresent() || failures == Transport.TRIES - 1) {
          return found.orElseThrow(() -> refusal);
        }
      }
    }
  }

  private List<String> assignable(List<String> logins) throws IOException {
    List<String> assignable = new ArrayList<>();
    for (String login : logins) {
      if (api.find(
              repository ->
                  api.send(
                      "GET",
                      api.path("assignees/" + Gfm.path(login).replace("/", "%2F")),
                      Map.of()))
          .isPresent()) {
        assignable.add(login);
      }
    }
    return assignable;
  }

  /** Names no author, so that GitHub signs the commit. */
  private String store(NewCommit commit) throws IOException {
    CommitTree base = history.treeOf(commit.base());
    return api.call(
        repository -> {
          GHTreeBuilder tree = repository.createTree().baseTree(base.sha());
          for (FileChange change : commit.changes()) {
            tree.add(change.path(), change.after(), base.isExecutable(change.path()));
          }
          GHCommitBuilder builder =
              repository.createCommit().message(commit.message()).tree(tree.create().getSha());
          commit.parents().forEach(builder::parent);
          return builder.create().getSHA1();
        });
  }

  /** The first line of all that the bot posts is a marker, which tells it from all else. */
  private static boolean isSame(String found, String sent) {
    return found.lines().findFirst().equals(sent.lines().findFirst());
  }
}
