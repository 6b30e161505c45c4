package io.github.mdagenda.bot.gitea;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEvent;
import io.github.mdagenda.bot.forge.IssuePages;
import io.github.mdagenda.bot.forge.IssueReader;
import io.github.mdagenda.bot.marker.Marker;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads issues and comments. Gitea lists issues in one order only, the newest first. */
record GiteaIssueReader(GiteaApi api, GiteaLabels labels, GiteaPeople people)
    implements IssueReader {
  private static final String ISSUES = "issues?type=issues&state=";

  /** The label of Gitea's default set, and "Reviewed/Won't Fix" of its other one. */
  private static final Pattern WONT_FIX = Pattern.compile("(?i)(?:.*/)?won'?t ?fix");

  @Override
  public List<Issue> labelled(String label, boolean onlyOpen) throws IOException {
    return labelled(label, onlyOpen ? "open" : "all");
  }

  /** Gitea cannot filter by the workflows' user, whom it does not store. */
  @Override
  public List<Issue> openedBy(String login) throws IOException {
    try {
      return issues(
              api.all(
                  ISSUES
                      + "all"
                      + (Issue.isApp(login) ? "" : "&created_by=" + GiteaApi.encode(login))))
          .stream()
          .filter(issue -> issue.author().equalsIgnoreCase(login))
          .toList();
    } catch (ForgeException noSuchLogin) {
      if (noSuchLogin.mentions("user does not exist")) {
        return List.of();
      }
      throw noSuchLogin;
    }
  }

  @Override
  public IssuePages latest(String label) {
    return new Pages(label);
  }

  /**
   * With a label, the open issues come as the first page, or all do if the dashboard, which says
   * what else to read, is not among those. Without a label, the newest come first.
   */
  private final class Pages implements IssuePages {
    private final String label;
    private int given;
    private boolean hasMore = true;

    Pages(String label) {
      this.label = label;
    }

    @Override
    public List<Issue> next() throws IOException {
      given++;
      if (!label.isEmpty()) {
        List<Issue> open = given == 1 ? labelled(label, true) : List.of();
        return open.stream().anyMatch(GiteaIssueReader::isDashboard)
            ? open
            : restChangedAfter(Instant.EPOCH);
      }
      GiteaApi.Page page = api.page(ISSUES + "all", given);
      hasMore = page.hasMore();
      return issues(page.items());
    }

    @Override
    public boolean hasMore() {
      return hasMore;
    }

    @Override
    public List<Issue> restChangedAfter(Instant time) throws IOException {
      if (!hasMore) {
        return List.of();
      }
      hasMore = time.isAfter(Instant.EPOCH);
      return labelled(label, "all" + (hasMore ? "&since=" + time : ""));
    }
  }

  /** Only the timeline says who closed an issue. */
  @Override
  public Optional<Issue> issue(int number) throws IOException {
    Issue issue =
        api.find("GET", "issues/" + number)
            .filter(found -> !found.hasNonNull("pull_request"))
            .map(this::convert)
            .orElse(null);
    Issue.Closing closing = issue == null ? null : issue.closing();
    return issue == null || closing == null
        ? Optional.ofNullable(issue)
        : Optional.of(
            issue.with(
                new Issue.Closing(
                    IssueEvent.lastCloser(timeline(number)), closing.at(), closing.cause())));
  }

  @Override
  public List<Comment> comments(int number, @Nullable Instant since) throws IOException {
    return api.get(
            "issues/"
                + number
                + "/comments"
                + (since == null || since.isBefore(Instant.EPOCH)
                    ? ""
                    : "?since=" + since.truncatedTo(ChronoUnit.SECONDS)))
        .valueStream()
        .map(GiteaIssueReader::comment)
        .toList();
  }

  /** These come oldest first, so they are of use only where one page holds them all. */
  @Override
  public Optional<LatestComments> latestComments(Instant since) throws IOException {
    GiteaApi.Page page =
        api.page("issues/comments?since=" + since.truncatedTo(ChronoUnit.SECONDS), 1);
    return Optional.of(
        new LatestComments(
            page.items().stream().map(GiteaIssueReader::comment).toList(), !page.hasMore()));
  }

  @Override
  public List<String> approvers(Comment comment) throws IOException {
    return api.find("GET", "issues/comments/" + comment.id() + "/reactions").stream()
        .flatMap(JsonNode::valueStream)
        .filter(reaction -> reaction.path("content").asText().equals("+1"))
        .map(reaction -> GiteaApi.login(reaction.path("user")))
        .toList();
  }

  /** Asked for no page, Gitea gives the whole timeline. */
  @Override
  public List<IssueEvent> timeline(int number) throws IOException {
    return api.get("issues/" + number + "/timeline")
        .valueStream()
        .flatMap(entry -> event(entry).stream())
        .toList();
  }

  @Override
  public Optional<String> labelDescription(String label) throws IOException {
    return labels.description(label);
  }

  @Override
  public String self() {
    return people.self();
  }

  @Override
  public Optional<Boolean> mayPush(String login) throws IOException {
    return people.mayPush(login);
  }

  /** An issue has no reason for its closing, so a label stands in for "not planned". */
  Issue convert(JsonNode json) {
    labels.note(json.path("labels"));
    List<String> names =
        json.path("labels").valueStream().map(label -> label.path("name").asText()).toList();
    boolean isOpen = json.path("state").asText().equals("open");
    Issue.State closed =
        names.stream().anyMatch(GiteaIssueReader::isWontFix)
            ? Issue.State.NOT_PLANNED
            : Issue.State.COMPLETED;
    return new Issue(
        json.path("number").asInt(),
        json.path("title").asText(),
        json.path("body").asText(""),
        author(json),
        isOpen ? Issue.State.OPEN : closed,
        isOpen
            ? null
            : new Issue.Closing("", GiteaApi.instant(json.path("closed_at")), Issue.Cause.UNKNOWN),
        GiteaApi.instant(json.path("updated_at")),
        names,
        json.path("assignees").valueStream().map(GiteaApi::login).toList(),
        json.path("comments").asInt());
  }

  private static boolean isDashboard(Issue issue) {
    return Marker.find(issue.body())
        .filter(marker -> marker.kind().equals("dashboard"))
        .isPresent();
  }

  static boolean isWontFix(String label) {
    return WONT_FIX.matcher(label).matches();
  }

  /** Asked for a label that does not exist, Gitea lists every issue. */
  private List<Issue> labelled(String label, String query) throws IOException {
    List<Issue> found = new ArrayList<>();
    boolean hasMore = true;
    for (int number = 1; hasMore; number++) {
      GiteaApi.Page page = api.page(ISSUES + query + "&labels=" + GiteaApi.encode(label), number);
      List<Issue> wanted =
          issues(page.items()).stream()
              .filter(issue -> label.isEmpty() || issue.hasLabel(label))
              .toList();
      found.addAll(wanted);
      hasMore = page.hasMore() && !wanted.isEmpty();
    }
    return found;
  }

  private List<Issue> issues(List<JsonNode> listed) {
    return listed.stream().map(this::convert).toList();
  }

  private static Comment comment(JsonNode json) {
    String page = json.path("html_url").asText().replaceFirst("#.*", "");
    Instant created = GiteaApi.instant(json.path("created_at"));
    return new Comment(
        json.path("id").asLong(),
        Integer.parseInt(page.substring(page.lastIndexOf('/') + 1)),
        author(json),
        json.path("body").asText(""),
        created,
        GiteaApi.instant(json.path("updated_at")).isAfter(created));
  }

  /** What was migrated from another server names its first author, and whoever migrated it. */
  private static String author(JsonNode post) {
    String original = post.path("original_author").asText("");
    if (original.isEmpty()) {
      return GiteaApi.login(post.path("user"));
    }
    return Issue.isApp(original) ? original : "";
  }

  private static Optional<IssueEvent> event(JsonNode entry) {
    String actor = GiteaApi.login(entry.path("user"));
    Instant at = GiteaApi.instant(entry.path("created_at"));
    return switch (entry.path("type").asText()) {
      case "close" -> Optional.of(new IssueEvent(IssueEvent.Kind.CLOSED, actor, at));
      case "commit_ref" -> Optional.of(new IssueEvent(IssueEvent.Kind.MERGED, actor, at));
      case "pull_ref" ->
          Optional.of(entry.at("/ref_issue/pull_request/merged_at"))
              .filter(JsonNode::isTextual)
              .map(
                  merged ->
                      new IssueEvent(IssueEvent.Kind.MERGED, actor, GiteaApi.instant(merged)));
      case "label" ->
          Optional.of(new IssueEvent(IssueEvent.Kind.MARKED_STALE, actor, at))
              .filter(
                  added ->
                      entry.path("body").asText().equals("1")
                          && IssueEvent.isStaleLabel(entry.at("/label/name").asText()));
      default -> Optional.empty();
    };
  }
}
