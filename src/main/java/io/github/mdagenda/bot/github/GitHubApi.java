package io.github.mdagenda.bot.github;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.rest.Transport;
import io.github.mdagenda.core.text.Gfm;
import io.github.mdagenda.core.text.Strings;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.Date;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kohsuke.github.GHException;
import org.kohsuke.github.GHFileNotFoundException;
import org.kohsuke.github.GHRepository;

/** One repository through github-api, with its failures as {@link ForgeException}s. */
final class GitHubApi {
  static final ObjectMapper JSON = new ObjectMapper();
  static final int PAGE = 100;

  /** A use of github-api. */
  interface Call<T> {
    T on(GHRepository repository) throws IOException;
  }

  private final String address;
  private final Transport transport;
  private final GHRepository repository;

  GitHubApi(String address, Transport transport, GHRepository repository) {
    this.address = address;
    this.transport = transport;
    this.repository = repository;
  }

  GHRepository repository() {
    return repository;
  }

  <T> T call(Call<T> call) throws IOException {
    try {
      return call.on(repository);
    } catch (IOException | GHException e) {
      throw failure(e);
    }
  }

  /** The result, or nothing if GitHub says that there is no such thing. */
  <T> Optional<T> find(Call<T> call) throws IOException {
    try {
      return Optional.of(call(call));
    } catch (ForgeException failure) {
      // An unknown commit gets 422, and an empty repository 409.
      failure.rethrowUnless(ForgeException.Kind.MISSING, ForgeException.Kind.REJECTED);
      return Optional.empty();
    }
  }

  /** Sends what github-api has no single call for. The path follows the API's address. */
  JsonNode send(String method, String path, Map<String, Object> fields) throws IOException {
    byte[] body = fields.isEmpty() ? new byte[0] : JSON.writeValueAsBytes(fields);
    return JSON.readTree(transport.send(method, URI.create(address + path), body).body());
  }

  /** The path of {@code tail} within the repository. */
  String path(String tail) {
    return "/repos/" + repository.getOwnerName() + "/" + repository.getName() + "/" + tail;
  }

  String labelPath(String label) {
    return path("labels/" + Gfm.path(label).replace("/", "%2F"));
  }

  /** Unwraps what the transport threw. Anything else is an answer that could not be understood. */
  static ForgeException failure(Exception thrown) {
    Throwable root = thrown;
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof ForgeException failure) {
        return failure;
      }
      root = cause;
    }
    return thrown instanceof GHFileNotFoundException
        ? new ForgeException(ForgeException.Kind.MISSING, String.valueOf(thrown.getMessage()))
        : new ForgeException(
            ForgeException.Kind.UNCERTAIN,
            "GitHub's answer cannot be read: "
                + Strings.shorten(Strings.squeeze(root.toString()), 200));
  }

  @SuppressWarnings("JavaUtilDate") // github-api's type.
  static Instant instant(@Nullable Date date) {
    return date == null ? Instant.EPOCH : date.toInstant();
  }
}
