package io.github.mdagenda.bot.github;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEvent;
import io.github.mdagenda.bot.forge.IssuePages;
import io.github.mdagenda.bot.forge.IssueReader;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kohsuke.github.GHDirection;
import org.kohsuke.github.GHIssue;
import org.kohsuke.github.GHIssueQueryBuilder;
import org.kohsuke.github.GHIssueState;
import org.kohsuke.github.GHIssueStateReason;
import org.kohsuke.github.GHLabel;
import org.kohsuke.github.GHPermissionType;
import org.kohsuke.github.GHUser;
import org.kohsuke.github.PagedIterable;
import org.kohsuke.github.PagedIterator;

/** Reads issues and comments. */
final class GitHubIssueReader implements IssueReader {
  private final GitHubApi api;
  private final boolean isApp;

  /** github-api reaches comments only through an issue's object, and fetching one is a request. */
  private final Map<Integer, GHIssue> seen = new HashMap<>();

  GitHubIssueReader(GitHubApi api, boolean isApp) {
    this.api = api;
    this.isApp = isApp;
  }

  @Override
  public List<Issue> labelled(String label, boolean onlyOpen) throws IOException {
    return all(
        repository ->
            repository
                .queryIssues()
                .label(label)
                .state(onlyOpen ? GHIssueState.OPEN : GHIssueState.ALL));
  }

  @Override
  public List<Issue> openedBy(String login) throws IOException {
    try {
      return all(repository -> repository.queryIssues().creator(login).state(GHIssueState.ALL));
    } catch (ForgeException noSuchLogin) {
      noSuchLogin.rethrowUnless(ForgeException.Kind.REJECTED);
      if (!noSuchLogin.mentions("creator")) {
        throw noSuchLogin;
      }
      return List.of();
    }
  }

  @Override
  public IssuePages latest(String label) {
    GHIssueQueryBuilder query = api.repository().queryIssues().label(label).state(GHIssueState.ALL);
    return new Pages(
        list(query.sort(GHIssueQueryBuilder.Sort.UPDATED)).iterator(), label.isEmpty());
  }

  /** Asking github-api whether a page follows would fetch it, so a full page is taken to say so. */
  private final class Pages implements IssuePages {
    private final PagedIterator<GHIssue> pages;
    private boolean mustHaveSome;
    private boolean hasMore = true;
    private List<Issue> last = List.of();

    Pages(PagedIterator<GHIssue> pages, boolean isUnfiltered) {
      this.pages = pages;
      this.mustHaveSome = isUnfiltered && api.repository().getOpenIssueCount() > 0;
    }

    @Override
    public List<Issue> next() throws IOException {
      List<GHIssue> page = api.call(repository -> pages.hasNext() ? pages.nextPage() : List.of());
      if (page.isEmpty() && mustHaveSome && hasSignOfIssues()) {
        throw new ForgeException(
            ForgeException.Kind.FAILED,
            "GitHub listed no issue, although the repository has open ones");
      }
      mustHaveSome = false;
      hasMore = page.size() >= GitHubApi.PAGE || api.call(repository -> pages.hasNext());
      last = issues(page);
      return last;
    }

    @Override
    public List<Issue> restChangedAfter(Instant time) throws IOException {
      List<Issue> rest = new ArrayList<>();
      while (hasMore && last.stream().allMatch(issue -> issue.updatedAt().isAfter(time))) {
        rest.addAll(next());
      }
      return rest;
    }

    @Override
    public boolean hasMore() {
      return hasMore;
    }
  }

  @Override
  public Optional<Issue> issue(int number) throws IOException {
    // A transferred issue answers with a redirect into its new repository.
    String home = api.repository().getHtmlUrl() + "/issues/" + number;
    Optional<GHIssue> found =
        api.find(repository -> repository.getIssue(number))
            .filter(
                issue ->
                    issue.getHtmlUrl() == null
                        || home.equalsIgnoreCase(issue.getHtmlUrl().toString()));
    return issues(found.stream().toList()).stream().findFirst();
  }

  @Override
  public List<Comment> comments(int number, @Nullable Instant since) throws IOException {
    return new GitHubComments(api).on(conversation(number), since);
  }

  @Override
  public Optional<LatestComments> latestComments(Instant since) throws IOException {
    return new GitHubComments(api).latest(since);
  }

  @Override
  public List<String> approvers(Comment comment) throws IOException {
    return new GitHubComments(api).approvers(comment);
  }

  @Override
  public List<IssueEvent> timeline(int number) throws IOException {
    return GitHubTimeline.of(api, number);
  }

  @Override
  public Optional<String> labelDescription(String label) throws IOException {
    return api.find(repository -> api.send("GET", api.labelPath(label), Map.of()))
        .map(found -> found.path("description").asText(""));
  }

  @Override
  public String self() throws IOException {
    try {
      String login = isApp ? "" : api.send("GET", "/user", Map.of()).path("login").asText();
      return Issue.isApp(login) ? "" : login;
    } catch (ForgeException closedToApps) {
      closedToApps.rethrowUnless(ForgeException.Kind.DENIED, ForgeException.Kind.MISSING);
      return "";
    }
  }

  @Override
  public Optional<Boolean> mayPush(String login) throws IOException {
    try {
      return api.find(repository -> repository.getPermission(login))
          .map(
              permission ->
                  permission == GHPermissionType.ADMIN || permission == GHPermissionType.WRITE);
    } catch (ForgeException failure) {
      failure.rethrowUnless(ForgeException.Kind.DENIED);
      return Optional.empty();
    }
  }

  /** The object through which an issue or a pull request takes comments. */
  GHIssue conversation(int number) throws IOException {
    GHIssue issue = seen.get(number);
    if (issue == null) {
      // Every issue that the bot comments on was listed or opened, so this is a pull request.
      issue = api.call(repository -> repository.getPullRequest(number));
      seen.put(number, issue);
    }
    return issue;
  }

  Issue convert(GHIssue issue) throws IOException {
    seen.put(issue.getNumber(), issue);
    Issue.State state = state(issue);
    return new Issue(
        issue.getNumber(),
        issue.getTitle(),
        Objects.requireNonNullElse(issue.getBody(), ""),
        login(issue.getUser()),
        state,
        state == Issue.State.OPEN
            ? null
            : new Issue.Closing(
                login(issue.getClosedBy()),
                GitHubApi.instant(issue.getClosedAt()),
                Issue.Cause.UNKNOWN),
        GitHubApi.instant(issue.getUpdatedAt()),
        issue.getLabels().stream().map(GHLabel::getName).toList(),
        issue.getAssignees().stream().map(GHUser::getLogin).toList(),
        issue.getCommentsCount());
  }

  /**
   * Whether an empty listing is a fault of GitHub's. The count of open issues includes pull
   * requests, which the listing hides from a token without that permission, so it proves nothing
   * alone. Every issue that the bot opened has an event for its label.
   */
  private boolean hasSignOfIssues() throws IOException {
    JsonNode events =
        api.send("GET", api.path("issues/events?per_page=" + GitHubApi.PAGE), Map.of());
    if (events
        .valueStream()
        .map(event -> event.path("issue"))
        .anyMatch(issue -> issue.isObject() && !issue.hasNonNull("pull_request"))) {
      return true;
    }
    try {
      int open = api.send("GET", api.path("pulls?per_page=" + GitHubApi.PAGE), Map.of()).size();
      return open < Math.min(GitHubApi.PAGE, api.repository().getOpenIssueCount());
    } catch (ForgeException hidden) {
      hidden.rethrowUnless(ForgeException.Kind.DENIED, ForgeException.Kind.MISSING);
      return false;
    }
  }

  /** Oldest first, so that an issue opened meanwhile cannot shift the pages. */
  private List<Issue> all(GitHubApi.Call<GHIssueQueryBuilder> query) throws IOException {
    return issues(
        api.call(
            repository ->
                list(query
                        .on(repository)
                        .sort(GHIssueQueryBuilder.Sort.CREATED)
                        .direction(GHDirection.ASC))
                    .toList()));
  }

  private static PagedIterable<GHIssue> list(GHIssueQueryBuilder query) {
    return query.pageSize(GitHubApi.PAGE).list();
  }

  private List<Issue> issues(List<GHIssue> found) throws IOException {
    List<Issue> issues = new ArrayList<>();
    for (GHIssue issue : found) {
      if (!issue.isPullRequest()) {
        issues.add(convert(issue));
      }
    }
    return issues;
  }

  /** Servers from before there were reasons give none. github-api has no name for "duplicate". */
  private static Issue.State state(GHIssue issue) {
    GHIssueStateReason reason = issue.getStateReason();
    if (issue.getState() == GHIssueState.OPEN) {
      return Issue.State.OPEN;
    }
    if (reason == null || reason == GHIssueStateReason.COMPLETED) {
      return Issue.State.COMPLETED;
    }
    return reason == GHIssueStateReason.NOT_PLANNED
        ? Issue.State.NOT_PLANNED
        : Issue.State.DUPLICATE;
  }

  private static String login(@Nullable GHUser user) {
    return user == null ? "" : user.getLogin();
  }
}
