package io.github.mdagenda.bot.gitea;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEdit;
import io.github.mdagenda.bot.forge.NewIssue;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.bot.rest.RetryPolicy;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Opens and edits issues, and comments on them.
 *
 * @param zone that of the server's clock, in which it shows a due date
 */
record GiteaIssueWriter(
    GiteaApi api,
    GiteaIssueReader issues,
    GiteaLabels labels,
    GiteaPeople people,
    ZoneOffset zone,
    RetryPolicy retries) {
  /**
   * Gitea makes a due date the last second of its day. This much earlier, it outlasts summer time.
   */
  private static final int HOURS_EARLY = 2;

  Issue open(NewIssue issue) throws IOException {
    Map<String, Object> fields =
        new HashMap<>(
            Map.of(
                "title",
                issue.title(),
                "body",
                issue.body(),
                "labels",
                ids(issue.labels()),
                "assignees",
                assignable(issue.assignees())));
    if (issue.due() != null) {
      fields.put("due_date", endOf(issue.due()));
    }
    return retries.once(
        () -> issues.convert(api.send("POST", "issues", fields)),
        () ->
            issues.latest("").next().stream()
                .filter(found -> Marker.sharesFirstLine(found.body(), issue.body()))
                .findFirst());
  }

  /**
   * Labels take requests of their own. They go first, since the marker says that they are done and
   * a run that ends between the two must leave them to do again.
   */
  Issue edit(Issue issue, IssueEdit edit) throws IOException {

    if (edit.closes() && issue.isOpen()) {
      requireClosable(issue);
    }
    relabel(issue, Objects.requireNonNullElse(edit.labels(), issue.labels()));
    Map<String, Object> fields = new HashMap<>(Map.of("body", edit.body()));
    Optional.ofNullable(edit.title()).ifPresent(title -> fields.put("title", title));
    if (edit.assignees() != null) {
      fields.put("assignees", assignable(edit.assignees()));
    }
    if (edit.state() != null) {
      fields.put("state", edit.closes() ? "closed" : "open");
    }
    if (edit.due() != null) {
      LocalDate day = edit.due().day();
      fields.putAll(day == null ? Map.of("unset_due_date", true) : Map.of("due_date", endOf(day)));
    }
    Issue after = issues.convert(api.send("PATCH", "issues/" + issue.number(), fields));
    if (edit.state() == Issue.State.OPEN
        && after.labels().stream().anyMatch(GiteaIssueReader::isWontFix)) {
      // Left on, it would make a refusal of the next closing too.
      relabel(
          after,
          after.labels().stream().filter(name -> !GiteaIssueReader.isWontFix(name)).toList());
      return issues.issue(issue.number()).orElse(after);
    }
    Issue.Closing before = issue.closing();
    return before != null && !after.isOpen() ? after.with(before) : after;
  }

  void comment(int number, String body) throws IOException {
    retries.once(
        () ->
            api.send("POST", "issues/" + number + "/comments", Map.of("body", body))
                .path("id")
                .asLong(),
        () ->
            issues.comments(number, null).stream()
                .filter(found -> Marker.sharesFirstLine(found.body(), body))
                .map(Comment::id)
                .findFirst());
  }

  /**
   * Gitea would store the body and then refuse the closing, which looks like a person's reopening.
   */
  private void requireClosable(Issue issue) throws IOException {
    boolean isBlocked =
        api
            .find("GET", "issues/" + issue.number() + "/dependencies?limit=" + GiteaApi.PAGE)
            .stream()
            .flatMap(JsonNode::valueStream)
            .anyMatch(
                other ->
                    other.path("number").asInt() > 0
                        && other.path("state").asText().equals("open"));
    if (isBlocked) {
      throw new ForgeException(
          ForgeException.Kind.REJECTED,
          "Gitea does not close #" + issue.number() + " while it depends on an open issue.");
    }
  }

  /** Gitea lets no workflow's token remove a label, but lets it replace them all. */
  private void relabel(Issue issue, List<String> wanted) throws IOException {
    String path = "issues/" + issue.number() + "/labels";
    List<String> added = wanted.stream().filter(name -> !issue.hasLabel(name)).toList();
    if (!wanted.containsAll(issue.labels())) {
      api.send("PUT", path, Map.of("labels", ids(wanted)));
    } else if (!added.isEmpty()) {
      api.send("POST", path, Map.of("labels", ids(added)));
    }
  }

  private List<Long> ids(List<String> names) throws IOException {
    List<Long> ids = new ArrayList<>();
    for (String name : names) {
      ids.add(labels.id(name));
    }
    return ids;
  }

  /** One login that cannot be assigned would fail a new issue, or leave an edit half done. */
  private List<String> assignable(List<String> logins) throws IOException {
    List<String> assignable = new ArrayList<>();
    for (String login : logins) {
      if (people.isAssignable(login)) {
        assignable.add(login);
      }
    }
    return assignable;
  }

  private String endOf(LocalDate day) {
    ZoneOffset east = ZoneOffset.ofTotalSeconds(zone.getTotalSeconds() + HOURS_EARLY * 3600);
    return day.atTime(23, 59, 59).atOffset(east).toString();
  }
}
