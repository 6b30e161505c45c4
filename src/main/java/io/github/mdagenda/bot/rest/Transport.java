package io.github.mdagenda.bot.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.net.Network;
import io.github.mdagenda.core.text.Strings;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;

/** Sends every request to one server, one at a time. Every failure is a {@link ForgeException}. */
public final class Transport {
  static final int TRIES = 4;

  /**
   * {@code sendAsync} would need the common pool, whose threads may all be waiting here for files.
   */
  private static final ExecutorService SENDERS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "mdagenda-request");
            thread.setDaemon(true);
            return thread;
          });

  private static final Pattern PERSONAL_TOKEN = Pattern.compile("(ghp|gho|github_pat)_.*");

  private final String server;
  private final URI api;
  private final Network network;
  private final String token;
  private final RetryPolicy retries;
  private Duration waited = Duration.ZERO;
  private OptionalLong lastWrite = OptionalLong.empty();
  private int requests;
  private int writes;

  /** Prepares for the {@code server} of that name. */
  public Transport(String server, URI api, String token, Network network, RetryPolicy retries) {
    this.server = server;
    this.network = network;
    this.api = api;
    this.token = token;
    this.retries = retries;
  }

  public synchronized int requests() {
    return requests;
  }

  /** Such as "5 requests, 2 of them writes". */
  public synchronized String tally() {
    return Strings.count(requests, "request")
        + ", "
        + writes
        + " of them "
        + (writes == 1 ? "a write" : "writes");
  }

  /** Sends JSON, or nothing. */
  public Response send(String method, URI address, byte[] body) throws IOException {
    return send(new Message(method, address, "application/json", body));
  }

  /** A request whose body has the media {@code type}. */
  public record Message(String method, URI address, String type, ByteBuffer body) {
    public Message(String method, URI address, String type, byte[] body) {
      this(method, address, type, ByteBuffer.wrap(body));
    }

    String name() {
      return method + " " + address.getRawPath();
    }
  }

  public synchronized Response send(Message message) throws IOException {
    URI address = message.address();

    if (!origin(address).equals(origin(api))) {
      throw new ForgeException(
          ForgeException.Kind.FAILED,
          server
              + " pointed to "
              + origin(address)
              + ", but only "
              + origin(api)
              + " is trusted with the token");
    }
    int failures = 0;
    while (true) {
      try {
        return sendWithinLimits(message);
      } catch (ForgeException failure) {
        if (!failure.is(ForgeException.Kind.UNCERTAIN)
            || !isRepeatable(message.method(), address)
            || ++failures == TRIES) {
          throw failure;
        }
        retries.backOff(failures);
      }
    }
  }

  /** A request that met a rate limit was not carried out, so any may be sent again. */
  private Response sendWithinLimits(Message message) throws IOException {
    for (int limits = 0; ; limits++) {
      Response response = exchange(message);
      Optional<Duration> wait = response.rateLimit(Instant.now());
      if (wait.isEmpty()) {
        // github-api would follow a redirect of a write with a GET, and take that for success.
        if (response.status() >= (message.method().equals("GET") ? 400 : 300)) {
          throw response.failure(server, message.name(), PERSONAL_TOKEN.matcher(token).matches());
        }
        return response;
      }
      waited = waited.plus(wait.get());
      if (waited.compareTo(retries.rateLimits()) > 0 || limits == TRIES) {
        throw new ForgeException(
            ForgeException.Kind.LIMITED,
            server
                + "'s rate limit holds for another "
                + Strings.count(wait.get().toSeconds(), "second"));
      }
      retries.pause(wait.get());
    }
  }

  private Response exchange(Message message) throws IOException {
    boolean isWrite = !message.method().equals("GET");
    if (isWrite && lastWrite.isPresent()) {
      retries.pause(retries.betweenWrites().minusNanos(System.nanoTime() - lastWrite.getAsLong()));
    }
    requests++;
    writes += isWrite ? 1 : 0;
    HttpRequest request = request(message);
    Future<HttpResponse<String>> pending =
        SENDERS.submit(
            () -> network.client().send(request, HttpResponse.BodyHandlers.ofString(UTF_8)));
    try {
      // A request's own time-out ends with the headers, and a body can stall too.
      HttpResponse<String> response =
          pending.get(retries.answer().toMillis(), TimeUnit.MILLISECONDS);
      return new Response(response.statusCode(), response.headers().map(), response.body());
    } catch (ExecutionException | TimeoutException e) {
      pending.cancel(true);
      String cause = e.getCause() == null ? "timed out" : e.getCause().toString();
      throw new ForgeException(
          ForgeException.Kind.UNCERTAIN,
          "No answer from "
              + origin(api)
              + network.route()
              + " to "
              + message.name()
              + ": "
              + cause
              + Network.advice(e.getCause()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The run was interrupted");
    } finally {
      lastWrite = isWrite ? OptionalLong.of(System.nanoTime()) : lastWrite;
    }
  }

  /** Names no API version: github-api's ends in 2028, and GitHub's default is always served. */
  private HttpRequest request(Message message) {
    String method = message.method();
    byte[] body = message.body().array();
    HttpRequest.Builder request =
        network
            .request(message.address())
            .header("Accept", "application/vnd.github+json")
            .header("User-Agent", "mdagenda")
            .header("Authorization", authorization(message));
    return body.length == 0
        ? request.method(method, HttpRequest.BodyPublishers.noBody()).build()
        : request
            .header("Content-Type", message.type())
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
            .build();
  }

  /** Git's protocol takes a token as a password, and only then does Gitea hold it to its scopes. */
  private String authorization(Message message) {
    return message.type().startsWith("application/x-git-")
        ? "Basic " + Base64.getEncoder().encodeToString(("x-access-token:" + token).getBytes(UTF_8))
        : "Bearer " + token;
  }

  /** Whether twice does what once does. Git objects are named by content; annotations add up. */
  private static boolean isRepeatable(String method, URI address) {
    String path = address.getPath();
    return method.equals("POST")
        ? path.matches(".*/git/(blobs|trees|commits)")
        : !path.contains("/check-runs/");
  }

  private static String origin(URI address) {
    int port = address.getPort();
    boolean isDefault =
        port < 0 || port == ("https".equalsIgnoreCase(address.getScheme()) ? 443 : 80);
    return (address.getScheme() + "://" + address.getHost() + (isDefault ? "" : ":" + port))
        .toLowerCase(Locale.ROOT);
  }
}
