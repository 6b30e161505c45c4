package io.github.mdagenda.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part of GitHub's REST API that the stand-in speaks. */
final class Routes {
  private record Route(
      Pattern pattern, String permission, BiFunction<Call, String, Object> answer) {}

  private final StandIn hub;
  private final Issues issues;
  private final Git git;
  private final List<Route> routes = new ArrayList<>();

  Routes(StandIn hub) {
    this.hub = hub;
    this.issues = hub.issues;
    this.git = hub.git;
    add("GET ", "", (call, none) -> repository());
    addIssues();
    new CommentRoutes(hub).addTo(this);
    addGit();
    addPullRequests();
    add("GET /labels/(.+)", "", (call, name) -> hub.labels.get(name));
    add("POST /labels", "issues", (call, none) -> hub.labels.create(call.body()));
    add("PATCH /labels/(.+)", "issues", (call, name) -> hub.labels.edit(name, call.body()));
    add("POST /check-runs", "checks", (call, none) -> check(call, null));
    add("PATCH /check-runs/(\\d+)", "checks", this::check);
  }

  Reply answer(Call call) {
    if (call.toString().equals("GET /user")) {
      Reply.require(
          !hub.login(call).endsWith("[bot]"), 403, "Resource not accessible by integration");
      return Reply.ok(Map.of("login", hub.login(call)));
    }
    Reply.require(call.path().startsWith("/repos/" + hub.name), 404, "Not Found");
    for (Route route : routes) {
      Matcher match = route.pattern.matcher(call.toString().replaceFirst("/repos/" + hub.name, ""));
      if (match.matches()) {
        String argument = match.groupCount() == 0 ? "" : match.group(1);
        boolean onPullRequest =
            call.is("POST /issues/\\d+/comments") && issues.get(argument).head != null;
        Reply.require(
            !call.isWrite()
                || hub.permissions.contains(onPullRequest ? "pull-requests" : route.permission),
            403,
            "Resource not accessible by integration");
        Reply.require(
            hub.showsPullRequests || !call.is("GET /pulls.*"),
            403,
            "Resource not accessible by integration");
        Object body = route.answer.apply(call, argument);
        return body instanceof Reply reply
            ? reply
            : new Reply(call.method().equals("POST") ? 201 : 200, body);
      }
    }
    throw new AssertionError("no such route: " + call);
  }

  private void addIssues() {
    add(
        "GET /issues",
        "",
        (call, none) ->
            page(call, visible(call.query()), post -> Issues.json(post, issues.listsCloser)));
    add(
        "GET /issues/events",
        "",
        (call, none) ->
            page(
                call,
                visible(Map.of("state", "all")).stream()
                    .filter(post -> !post.labels.isEmpty())
                    .toList(),
                post -> Map.of("event", "labeled", "issue", Issues.json(post, false))));
    add(
        "POST /issues",
        "issues",
        (call, none) -> Issues.json(issues.create(call.body(), hub.login(call)), true));
    add("GET /issues/(\\d+)", "", (call, number) -> Issues.json(issues.get(number), true));
    add(
        "PATCH /issues/(\\d+)",
        "issues",
        (call, number) ->
            Issues.json(issues.edit(issues.get(number), call.body(), hub.login(call)), true));
    add(
        "GET /issues/(\\d+)/timeline",
        "",
        (call, number) -> page(call, issues.get(number).timeline, event -> event));
    add(
        "GET /assignees/(.+)",
        "",
        (call, login) ->
            issues.maintainers.contains(login)
                ? new Reply(204, null)
                : Reply.error(404, "Not Found"));
    add(
        "GET /collaborators/(.+)/permission",
        "",
        (call, login) ->
            Map.of("permission", issues.maintainers.contains(login) ? "write" : "read"));
  }

  private void addGit() {
    add("GET /git/refs/heads/(.+)", "", (call, branch) -> ref(branch));
    add(
        "PATCH /git/refs/heads/(.+)",
        "contents",
        (call, branch) -> {
          git.advance(branch, call.body());
          return ref(branch);
        });
    add(
        "DELETE /git/refs/heads/(.+)",
        "contents",
        (call, branch) ->
            git.branches.remove(branch) == null
                ? Reply.error(422, "Reference does not exist")
                : new Reply(204, null));
    add(
        "POST /git/refs",
        "contents",
        (call, none) -> {
          String branch = text(call, "ref").replaceFirst("^refs/heads/", "");
          Reply.require(
              !git.protectedBranches.contains(branch), 422, "Repository rule violations found");
          Reply.require(
              git.branches.putIfAbsent(branch, text(call, "sha")) == null,
              422,
              "Reference already exists");
          return ref(branch);
        });
    add("GET /git/blobs/(\\w+)", "", (call, sha) -> git.blobJson(sha));
    add(
        "POST /git/blobs",
        "contents",
        (call, none) ->
            Map.of("sha", git.blob(Base64.getMimeDecoder().decode(text(call, "content")))));
    add(
        "GET /git/trees/(\\w+)",
        "",
        (call, sha) -> git.treeJson(sha, call.query().containsKey("recursive")));
    add(
        "POST /git/trees",
        "contents",
        (call, none) -> git.treeJson(git.createTree(call.body()), false));
    add(
        "POST /git/commits",
        "contents",
        (call, none) -> {
          List<String> parents =
              call.body().get("parents").valueStream().map(JsonNode::asText).toList();
          return Map.of(
              "sha",
              git.commit(new Git.Commit(text(call, "tree"), parents, text(call, "message"))));
        });
    add("GET /commits/(\\w+)", "", (call, sha) -> git.commitJson(sha));
    add(
        "GET /commits",
        "",
        (call, none) ->
            git.commits.containsKey(call.query().get("sha"))
                ? page(call, git.ancestry(call.query().get("sha")), git::commitJson)
                : Reply.error(404, "Not Found"));
    add("GET /compare/(.+)", "", (call, range) -> compare(range.split("\\.\\.\\.")));
  }

  private void addPullRequests() {
    add("GET /pulls/(\\d+)", "", (call, number) -> Issues.json(issues.get(number), true));
    add(
        "GET /pulls",
        "",
        (call, none) ->
            page(
                call,
                issues.list(call.query()).stream()
                    .filter(post -> post.head != null)
                    .filter(
                        post ->
                            call.query()
                                .getOrDefault("head", ":" + post.head)
                                .endsWith(":" + post.head))
                    .toList(),
                post -> Issues.json(post, false)));
    add(
        "PATCH /pulls/(\\d+)",
        "pull-requests",
        (call, number) ->
            Issues.json(issues.edit(issues.get(number), call.body(), hub.login(call)), true));
    add(
        "POST /pulls",
        "pull-requests",
        (call, none) -> {
          String head = text(call, "head");
          Reply.require(
              hub.actionsMayOpenPullRequests,
              403,
              "GitHub Actions is not permitted to create or approve pull requests.");
          Reply.require(git.branches.containsKey(head), 422, "Validation Failed: head");
          Reply.require(
              issues.list(Map.of()).stream().noneMatch(post -> head.equals(post.head)),
              422,
              "A pull request already exists");
          Post post = issues.open(hub.login(call), text(call, "title"), text(call, "body"));
          post.head = head;
          return Issues.json(post, true);
        });
  }

  private List<Post> visible(Map<String, String> query) {
    return Issues.list(issues.listed.apply(query), query).stream()
        .filter(post -> hub.showsPullRequests || post.head == null)
        .toList();
  }

  private Object repository() {
    return Map.of(
        "name",
        hub.name.split("/")[1],
        "full_name",
        hub.name,
        "owner",
        Map.of("login", "acme"),
        "html_url",
        StandIn.WEB.replace(StandIn.NAME, hub.name),
        "default_branch",
        hub.defaultBranch,
        "has_issues",
        issues.enabled,
        "private",
        hub.idleSince == null,
        "pushed_at",
        Objects.requireNonNullElse(hub.idleSince, Instant.EPOCH).toString(),
        "open_issues_count",
        issues.all.values().stream().filter(Post::isOpen).count());
  }

  private Object ref(String branch) {
    Reply.require(git.branches.containsKey(branch), 404, "Not Found");
    return Map.of(
        "ref", "refs/heads/" + branch,
        "url", hub.url() + "/repos/" + hub.name + "/git/refs/heads/" + branch,
        "object", Map.of("type", "commit", "sha", git.branches.get(branch)));
  }

  private Object compare(String[] ends) {
    Reply.require(git.commits.keySet().containsAll(List.of(ends)), 404, "Not Found");
    Object base =
        git.commitJson(
            git.ancestry(ends[0]).stream()
                .filter(git.ancestry(ends[1])::contains)
                .findFirst()
                .orElseThrow());
    return Map.of(
        "base_commit", git.commitJson(ends[0]), "merge_base_commit", base, "commits", List.of());
  }

  private Object check(Call call, String id) {
    Reply.require(
        hub.login(call).endsWith("[bot]"), 403, "You must authenticate via a GitHub App.");
    JsonNode output = call.body().get("output");
    Reply.require(
        output.path("annotations").size() <= 50, 422, "No more than 50 items are allowed");
    Reply.require(
        output.get("summary").asText().getBytes(UTF_8).length <= 65_535,
        422,
        "summary is too long");
    if (id == null) {
      hub.checks.add(call.body().deepCopy());
      return Map.of("id", hub.checks.size());
    }
    hub.checks
        .get(Integer.parseInt(id) - 1)
        .withArray("/output/annotations")
        .addAll((ArrayNode) output.get("annotations"));
    return Map.of("id", Integer.parseInt(id));
  }

  <T> Reply page(Call call, List<T> all, Function<T, Object> json) {
    int size = Math.min(100, Integer.parseInt(call.query().getOrDefault("per_page", "30")));
    int page = Integer.parseInt(call.query().getOrDefault("page", "1"));
    Reply reply = Reply.ok(all.stream().skip((page - 1L) * size).limit(size).map(json).toList());
    if (all.size() > page * size) {
      Map<String, String> next = new TreeMap<>(call.query());
      next.put("page", String.valueOf(page + 1));
      StringJoiner query = new StringJoiner("&");
      next.forEach((name, value) -> query.add(name + "=" + URLEncoder.encode(value, UTF_8)));
      reply.header("Link", "<" + hub.url() + call.path() + "?" + query + ">; rel=\"next\"");
    }
    return reply;
  }

  void add(String pattern, String permission, BiFunction<Call, String, Object> answer) {
    routes.add(new Route(Pattern.compile(pattern), permission, answer));
  }

  static String text(Call call, String field) {
    return call.body().get(field).asText();
  }
}
