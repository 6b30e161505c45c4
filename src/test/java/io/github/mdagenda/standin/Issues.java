package io.github.mdagenda.standin;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The stand-in's issues, pull requests and comments, with GitHub's rules for them. */
public final class Issues {
  public final SortedMap<Integer, Post> all = new TreeMap<>();

  /** Who can be assigned, and may push. */
  public final Set<String> maintainers = new HashSet<>(Set.of("maintainer", "octocat"));

  public boolean enabled = true;
  public int commentLimit = 2500;

  /** Whether a listing says who closed an issue, which the API description leaves optional. */
  public boolean listsCloser = true;

  public final Journal journal = new Journal();

  /** What a listing of issues with this query draws on. A GET of one issue is always true. */
  public volatile Function<Map<String, String>, Collection<Post>> listed = query -> all.values();

  private Instant clock = Instant.parse("2026-01-01T00:00:00Z");
  private int lastNumber;
  private long lastComment;

  /** Moves the clock on to {@code now}, if it is behind. */
  public void advanceTo(Instant now) {
    clock = now.isAfter(clock) ? now : clock;
  }

  public Post open(String author, String title, String body, String... labels) {
    Post post = new Post();
    post.title = title;
    post.body = body;
    post.labels.addAll(List.of(labels));
    return add(post, author);
  }

  private Post add(Post post, String author) {
    post.number = ++lastNumber;
    post.author = author;
    touch(post);
    all.put(post.number, post);
    return post;
  }

  public void setState(Post post, String state, String by) {
    if (post.isOpen() != state.equals("open")) {
      post.reopened = !post.isOpen();
      post.state = state;
      post.closedBy = by;
      post.closedAt = post.isOpen() ? null : clock.plusSeconds(1);
      touch(post);
      record(post, post.isOpen() ? "reopened" : "closed", by, Map.of());
    }
  }

  /** Adds an event to the issue's timeline, at the present time. */
  public void record(Post post, String event, String actor, Map<String, Object> details) {
    Map<String, Object> entry = new HashMap<>(details);
    entry.put("event", event);
    entry.put("actor", user(actor));
    entry.put("created_at", clock.toString());
    post.timeline.add(entry);
  }

  public Instant now() {
    return clock;
  }

  Reply deleteComment(String id) {
    boolean found =
        all.values().stream()
            .anyMatch(post -> post.comments.removeIf(remark -> remark.id == Long.parseLong(id)));
    return found ? new Reply(204, null) : Reply.error(404, "Not Found");
  }

  public Post.Remark comment(Post post, String author, String body) {
    Reply.require(!post.locked, 403, "Unable to create comment because issue is locked.");
    Reply.require(
        post.comments.size() < commentLimit,
        403,
        "Commenting is disabled on issues with more than 2500 comments");
    Post.Remark remark = new Post.Remark();
    remark.id = ++lastComment;
    remark.author = author;
    remark.body = checked(body);
    remark.issue = post.number;
    post.comments.add(remark);
    touch(post);
    remark.at = clock;
    remark.editedAt = clock;
    return remark;
  }

  Post get(String number) {
    Post post = all.get(Integer.valueOf(number));
    Reply.require(post != null, 404, "Not Found");
    return post;
  }

  List<Post> list(Map<String, String> query) {
    return list(all.values(), query);
  }

  static List<Post> list(Collection<Post> posts, Map<String, String> query) {
    String state = query.getOrDefault("state", "open");
    Comparator<Post> order =
        "updated".equals(query.get("sort"))
            ? Comparator.comparing((Post post) -> post.updatedAt).thenComparing(post -> post.number)
            : Comparator.comparing(post -> post.number);
    return posts.stream()
        .filter(post -> state.equals("all") || state.equals("open") == post.isOpen())
        .filter(post -> query.getOrDefault("creator", post.author).equals(post.author))
        .filter(
            post ->
                !query.containsKey("labels")
                    || post.labels.containsAll(List.of(query.get("labels").split(","))))
        .sorted("asc".equals(query.get("direction")) ? order : order.reversed())
        .toList();
  }

  Post create(JsonNode fields, String author) {
    Reply.require(enabled, 410, "Issues are disabled for this repo");
    validate(fields);
    Post post = new Post();
    fill(post, fields);
    return add(post, author);
  }

  Post edit(Post post, JsonNode fields, String by) {
    validate(fields);
    fill(post, fields);
    String state = fields.path("state").asText(post.isOpen() ? "open" : "closed");
    if (state.equals("open") == post.isOpen()) {
      touch(post);
    } else {
      setState(
          post, state.equals("open") ? state : fields.path("state_reason").asText("completed"), by);
    }
    return post;
  }

  private static void fill(Post post, JsonNode fields) {
    post.title = fields.path("title").asText(post.title);
    post.body = fields.path("body").asText(Objects.requireNonNullElse(post.body, ""));
    replace(post.labels, fields.get("labels"));
    replace(post.assignees, fields.get("assignees"));
  }

  public Post.Remark editComment(String id, String body) {
    Post.Remark remark = remark(id);
    remark.body = checked(body);
    touch(all.get(remark.issue));
    remark.editedAt = clock;
    return remark;
  }

  /** Rewrites a body as a person does. */
  public void write(Post post, String body) {
    post.body = body;
    touch(post);
  }

  /** Notes that an issue has just been changed. */
  public void touch(Post post) {
    clock = clock.plusSeconds(1);
    touch(post, clock);
  }

  /** The same, for a change that reaches many issues in one second. */
  public void touch(Post post, Instant at) {
    post.updatedAt = at;
    journal.add(post);
  }

  Stream<Post.Remark> remarks() {
    return all.values().stream().flatMap(post -> post.comments.stream());
  }

  Post.Remark remark(String id) {
    return remarks()
        .filter(found -> found.id == Long.parseLong(id))
        .findFirst()
        .orElseThrow(() -> Reply.error(404, "Not Found"));
  }

  static Map<String, Object> json(Post post, boolean withCloser) {
    Map<String, Object> json = new HashMap<>();
    json.put("number", post.number);
    json.put("html_url", StandIn.WEB + (post.head == null ? "/issues/" : "/pull/") + post.number);
    json.put("title", post.title);
    json.put("body", post.body);
    json.put("user", user(post.author));
    json.put("state", post.isOpen() ? "open" : "closed");
    json.put("state_reason", post.isOpen() ? (post.reopened ? "reopened" : null) : post.state);
    json.put("closed_at", Objects.toString(post.closedAt, null));
    json.put("closed_by", withCloser ? user(post.closedBy) : null);
    json.put("updated_at", post.updatedAt.toString());
    json.put("labels", post.labels.stream().map(name -> Map.of("name", name)).toList());
    json.put("assignees", post.assignees.stream().map(Issues::user).toList());
    json.put("comments", post.comments.size());
    if (post.head != null) {
      json.put("pull_request", Map.of("html_url", json.get("html_url")));
      json.put("head", Map.of("ref", post.head));
      json.put("merged_at", post.merged ? post.closedAt.toString() : null);
    }
    return json;
  }

  static Map<String, Object> json(Post.Remark remark) {
    Map<String, Object> json = new HashMap<>(Map.of("id", remark.id, "body", remark.body));
    json.put("user", user(remark.author));
    json.put("created_at", remark.at.toString());
    json.put("updated_at", remark.editedAt.toString());
    json.put(
        "issue_url",
        "https://github.example/api/v3/repos/" + StandIn.NAME + "/issues/" + remark.issue);
    return json;
  }

  private static Map<String, String> user(String login) {
    return login == null ? null : Map.of("login", login);
  }

  private void validate(JsonNode fields) {
    String title = fields.path("title").asText("unchanged");
    Reply.require(!title.isBlank() && title.length() <= 256, 422, "Validation Failed: title");
    checked(fields.path("body").asText());
    Reply.require(fields.path("labels").size() <= 100, 422, "Validation Failed: labels");
    for (JsonNode label : fields.path("labels")) {
      String name = label.asText();
      if (name.length() > 50 || name.contains(",")) {
        throw Reply.invalid("Label", "name", name, "is invalid");
      }
      if (name.codePoints().allMatch(c -> Character.getType(c) == Character.OTHER_SYMBOL)) {
        throw Reply.invalid("Label", "name", null, "name must contain more than native emoji");
      }
    }
    for (JsonNode login : fields.path("assignees")) {
      if (!maintainers.contains(login.asText())) {
        throw Reply.invalid("Issue", "assignees", login.asText(), "is invalid");
      }
    }
  }

  private static String checked(String body) {
    Reply.require(body.length() <= 65_536, 422, "Validation Failed: body is too long");
    return body;
  }

  private static void replace(List<String> names, JsonNode given) {
    if (given != null) {
      names.clear();
      given.forEach(name -> names.add(name.asText()));
    }
  }
}
