package io.github.mdagenda.bot.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.core.text.Strings;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the server answered, and what that means. */
public record Response(int status, Map<String, List<String>> headers, String body) {
  /** GitHub asks for at least this after a secondary limit that names no time. */
  private static final Duration UNNAMED_WAIT = Duration.ofSeconds(60);

  private static final int LONGEST_MESSAGE = 400;
  private static final ObjectMapper JSON = new ObjectMapper();

  public Optional<String> header(String name) {
    return headers.entrySet().stream()
        .filter(header -> header.getKey().equalsIgnoreCase(name))
        .flatMap(header -> header.getValue().stream())
        .findFirst();
  }

  /** How long to wait, if this is a primary or a secondary rate limit. */
  Optional<Duration> rateLimit(Instant now) {
    boolean isTooQuick = status == 422 && says("submitted too quickly");
    if (status != 403 && status != 429 && !isTooQuick) {
      return Optional.empty();
    }
    Optional<Duration> named = number("Retry-After").map(Duration::ofSeconds);
    if (named.isEmpty() && number("X-RateLimit-Remaining").equals(Optional.of(0L))) {
      // The reset is rounded down to a second.
      named =
          number("X-RateLimit-Reset")
              .map(reset -> Duration.ofSeconds(Math.max(0, reset - now.getEpochSecond()) + 1));
    }
    boolean limited = status != 403 || says("rate limit") || says("abuse detection");
    return named.or(() -> limited ? Optional.of(UNNAMED_WAIT) : Optional.empty());
  }

  /** This answer as the failure of {@code request}, such as "GET /user". */
  ForgeException failure(String server, String request, boolean isTokenPersonal) {
    ForgeException.Kind kind = kind(request.startsWith("POST"));
    String advice = "";
    if (status == 401) {
      advice = " (the token is wrong or has expired)";
    } else if (kind == ForgeException.Kind.DENIED && isTokenPersonal) {
      advice = " (" + ForgeException.PERSONAL_TOKEN + ")";
    }
    return new ForgeException(
        kind,
        "%s answered %s to %s: %s%s".formatted(server, status, request, message(), advice),
        objections());
  }

  private List<ForgeException.Objection> objections() {
    try {
      return JSON.readTree(body).path("errors").valueStream().map(Response::objection).toList();
    } catch (IOException notJson) {
      return List.of();
    }
  }

  /** A label that cannot be made is reported as a fault of the label, not of the issue. */
  private static ForgeException.Objection objection(JsonNode error) {
    String field = error.path("field").asText();
    boolean isLabel = error.path("resource").asText().equals("Label") || field.equals("label");
    JsonNode value = error.path("value");
    return new ForgeException.Objection(
        isLabel ? "labels" : field.replaceFirst("^assignee$", "assignees"),
        (value.isArray() ? value.valueStream() : Stream.of(value))
            .filter(JsonNode::isTextual)
            .map(JsonNode::asText)
            .toList());
  }

  private ForgeException.Kind kind(boolean creates) {
    return switch (status) {
      case 403 -> forbidden();
      // A token that may not write somewhere is told that there is no such place.
      case 404 -> creates ? ForgeException.Kind.DENIED : ForgeException.Kind.MISSING;
      case 410 -> says("disabled") ? ForgeException.Kind.DENIED : ForgeException.Kind.MISSING;
      case 423 -> ForgeException.Kind.DENIED;

      // Gitea gives 412 for closing an issue that depends on an open one.
      case 409, 412, 422 -> ForgeException.Kind.REJECTED;
      default ->
          status >= 500 || status == 408
              ? ForgeException.Kind.UNCERTAIN
              : ForgeException.Kind.FAILED;
    };
  }

  private ForgeException.Kind forbidden() {
    if (says("commenting is disabled") || says("2500") || says("2,500")) {
      return ForgeException.Kind.FULL;
    }
    if (says("protected branch") || says("rule violation")) {
      return ForgeException.Kind.REJECTED;
    }
    return says("locked") ? ForgeException.Kind.LOCKED : ForgeException.Kind.DENIED;
  }

  private boolean says(String words) {
    return message().toLowerCase(Locale.ROOT).contains(words);
  }

  private String message() {
    String text = body;
    try {
      JsonNode json = JSON.readTree(text);
      text =
          json.path("message").asText(text)
              + (json.hasNonNull("errors") ? " " + json.get("errors") : "");
    } catch (IOException notJson) {
      // A proxy's page is shown as it is.
    }
    return Strings.shorten(Strings.squeeze(text), LONGEST_MESSAGE);
  }

  private Optional<Long> number(String name) {
    return header(name).filter(value -> value.matches("\\d{1,12}")).map(Long::parseLong);
  }
}
