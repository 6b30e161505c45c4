package io.github.mdagenda.bot.gitea;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.rest.Response;
import io.github.mdagenda.bot.rest.Transport;
import io.github.mdagenda.core.text.Strings;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One repository's part of Gitea's API, as JSON. */
record GiteaApi(Transport transport, String address, String repository) {
  /** The most that a server gives with its default settings. It may be set to give fewer. */
  static final int PAGE = 50;

  private static final ObjectMapper JSON = new ObjectMapper();

  /** The user behind every workflow's token has this id, and one who was deleted has -1. */
  private static final int WORKFLOW_USER = -2;

  /** One page of a listing. */
  record Page(List<JsonNode> items, boolean hasMore) {}

  /**
   * The {@code path} starts at the API's address if it has a slash first, else at the repository.
   */
  JsonNode send(String method, String path, Map<String, ?> fields) throws IOException {
    return parse(exchange(method, path, fields));
  }

  JsonNode get(String path) throws IOException {
    return send("GET", path, Map.of());
  }

  /** The thing at {@code path}, unless there is none. An empty repository gets 409. */
  Optional<JsonNode> find(String method, String path) throws IOException {
    try {
      return Optional.of(send(method, path, Map.of()));
    } catch (ForgeException failure) {
      failure.rethrowUnless(ForgeException.Kind.MISSING, ForgeException.Kind.REJECTED);
      return Optional.empty();
    }
  }

  /** The Link header names the server's public address, so only its having a next page is used. */
  Page page(String path, int number) throws IOException {
    Response response =
        exchange(
            "GET",
            path + (path.contains("?") ? "&" : "?") + "limit=" + PAGE + "&page=" + number,
            Map.of());
    List<JsonNode> items = parse(response).valueStream().toList();
    return new Page(
        items,
        response
            .header("Link")
            .map(link -> link.contains("rel=\"next\""))
            .orElseGet(() -> hasMore(response, items.size(), number)));
  }

  List<JsonNode> all(String path) throws IOException {
    List<JsonNode> items = new ArrayList<>();
    boolean hasMore = true;
    for (int number = 1; hasMore; number++) {
      Page page = page(path, number);
      items.addAll(page.items);
      hasMore = page.hasMore;
    }
    return items;
  }

  /** A user's login. The workflows' own user is named as an app would be on GitHub. */
  static String login(JsonNode user) {
    if (user.path("id").asInt() == WORKFLOW_USER) {
      return GiteaServer.INSTANCE.workflowLogin();
    }
    return user.path("id").asInt() > 0 ? user.path("login").asText() : "";
  }

  static Instant instant(JsonNode time) {
    return time.isTextual() ? OffsetDateTime.parse(time.asText()).toInstant() : Instant.EPOCH;
  }

  static String encode(String value) {
    return URLEncoder.encode(value, UTF_8);
  }

  /**
   * Some listings give only their total. After a short last page, this asks for one that is empty.
   */
  private static boolean hasMore(Response response, int size, int number) {
    return size > 0
        && response
            .header("X-Total-Count")
            .filter(total -> total.matches("\\d{1,9}"))
            .map(total -> (long) size * number < Integer.parseInt(total))
            .orElse(size >= PAGE);
  }

  private Response exchange(String method, String path, Map<String, ?> fields) throws IOException {
    String whole =
        path.startsWith("/") ? path : "/repos/" + repository + (path.isEmpty() ? "" : "/" + path);
    return transport.send(
        method,
        URI.create(address + whole),
        fields.isEmpty() ? new byte[0] : JSON.writeValueAsBytes(fields));
  }

  private static JsonNode parse(Response response) throws ForgeException {
    try {
      return JSON.readTree(response.body());
    } catch (IOException notJson) {
      throw new ForgeException(
          ForgeException.Kind.UNCERTAIN,
          "Gitea's answer cannot be read: "
              + Strings.shorten(Strings.squeeze(response.body()), 200));
    }
  }
}
