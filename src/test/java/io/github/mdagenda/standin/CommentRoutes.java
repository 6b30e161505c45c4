package io.github.mdagenda.standin;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The stand-in's routes for comments and their reactions. */
record CommentRoutes(StandIn hub) {
  void addTo(Routes routes) {
    Issues issues = hub.issues;
    routes.add(
        "GET /issues/(\\d+)/comments",
        "",
        (call, number) ->
            routes.page(call, since(call, issues.get(number).comments.stream()), Issues::json));
    routes.add(
        "GET /issues/comments",
        "",
        (call, none) -> {
          Comparator<Post.Remark> order = Comparator.comparing(remark -> remark.id);
          boolean newestFirst =
              call.query().containsKey("sort") && !"asc".equals(call.query().get("direction"));
          return routes.page(
              call,
              since(call, issues.remarks().sorted(newestFirst ? order.reversed() : order)),
              Issues::json);
        });
    routes.add(
        "POST /issues/(\\d+)/comments",
        "issues",
        (call, number) ->
            Issues.json(
                issues.comment(issues.get(number), hub.login(call), Routes.text(call, "body"))));
    routes.add(
        "PATCH /issues/comments/(\\d+)",
        "pull-requests",
        (call, id) -> Issues.json(issues.editComment(id, Routes.text(call, "body"))));
    routes.add("DELETE /issues/comments/(\\d+)", "issues", (call, id) -> issues.deleteComment(id));
    routes.add(
        "GET /issues/comments/(\\d+)/reactions",
        "",
        (call, id) ->
            issues.remark(id).thumbsUp.stream()
                .map(login -> Map.of("content", "+1", "user", Map.of("login", login)))
                .toList());
    routes.add(
        "POST /issues/comments/(\\d+)/reactions",
        "issues",
        (call, id) -> {
          Reply.require(Routes.text(call, "content").equals("+1"), 422, "Validation Failed");
          return new Reply(
              issues.remark(id).thumbsUp.add(hub.login(call)) ? 201 : 200, Map.of("content", "+1"));
        });
  }

  private static List<Post.Remark> since(Call call, Stream<Post.Remark> remarks) {
    Instant since = Instant.parse(call.query().getOrDefault("since", "1970-01-01T00:00:00Z"));
    return remarks.filter(remark -> !remark.editedAt.isBefore(since)).toList();
  }
}
