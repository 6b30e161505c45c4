package io.github.mdagenda.bot.github;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.mdagenda.bot.forge.Refusal;
import io.github.mdagenda.core.text.Strings;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import org.kohsuke.github.GHException;
import org.kohsuke.github.GHFileNotFoundException;
import org.kohsuke.github.GHRepository;

/** One repository through github-api, with its failures as {@link Refusal}s. */
final class Api {
  static final ObjectMapper JSON = new ObjectMapper();
  static final int PAGE = 100;

  /** A use of github-api. */
  interface Call<T> {
    T on(GHRepository repository) throws IOException;
  }

  private final String address;
  private final Transport transport;
  private final GHRepository repository;

  Api(String address, Transport transport, GHRepository repository) {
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
      throw refusal(e);
    }
  }

  /** The result, or nothing if GitHub says that there is no such thing. */
  <T> Optional<T> find(Call<T> call) throws IOException {
    try {
      return Optional.of(call(call));
    } catch (Refusal refusal) {
      // An unknown commit gets 422, and an empty repository 409.
      refusal.rethrowUnless(Refusal.Kind.MISSING, Refusal.Kind.REJECTED);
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

  /** Unwraps what the transport threw. Anything else is an answer that could not be understood. */
  static Refusal refusal(Exception failure) {
    Throwable root = failure;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal refusal) {
        return refusal;
      }
      root = cause;
    }
    return failure instanceof GHFileNotFoundException
        ? new Refusal(Refusal.Kind.MISSING, String.valueOf(failure.getMessage()))
        : new Refusal(
            Refusal.Kind.UNCERTAIN,
            "GitHub's answer cannot be read: "
                + Strings.shorten(Strings.squeeze(root.toString()), 200));
  }
}
