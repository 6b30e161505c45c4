package io.github.mdagenda.bot.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.net.Network;
import io.github.mdagenda.core.text.Strings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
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
import org.kohsuke.github.connector.GitHubConnector;
import org.kohsuke.github.connector.GitHubConnectorRequest;
import org.kohsuke.github.connector.GitHubConnectorResponse;

/**
 * Sends every request, one at a time. It replaces github-api's connector, which has no time-outs,
 * sleeps without bound and may send a create three times. Every failure leaves as a {@link
 * ForgeException}, on which github-api retries nothing.
 */
final class Transport implements GitHubConnector {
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

  private final URI api;
  private final Network network;
  private final String token;
  private final RetryPolicy retries;
  private Duration waited = Duration.ZERO;
  private OptionalLong lastWrite = OptionalLong.empty();
  private int requests;
  private int writes;

  Transport(URI api, String token, Network network, RetryPolicy retries) {
    this.network = network;
    this.api = api;
    this.token = token;
    this.retries = retries;
  }

  synchronized int requests() {
    return requests;
  }

  /** Such as "5 requests, 2 of them writes". */
  synchronized String tally() {
    return Strings.count(requests, "request")
        + ", "
        + writes
        + " of them "
        + (writes == 1 ? "a write" : "writes");
  }

  @Override
  public GitHubConnectorResponse send(GitHubConnectorRequest request) throws IOException {
    InputStream body = request.body();
    Response response =
        send(
            request.method(),
            URI.create(request.url().toString()),
            body == null ? new byte[0] : body.readAllBytes());
    return new GitHubConnectorResponse.ByteArrayResponse(
        request, response.status(), response.headers()) {
      @Override
      protected InputStream rawBodyStream() {
        return new ByteArrayInputStream(response.body().getBytes(UTF_8));
      }
    };
  }

  synchronized Response send(String method, URI address, byte[] body) throws IOException {
    String name = method + " " + address.getRawPath();
    if (!origin(address).equals(origin(api))) {
      throw new ForgeException(
          ForgeException.Kind.FAILED,
          "GitHub pointed to "
              + origin(address)
              + ", but only "
              + origin(api)
              + " is trusted with the token");
    }
    int failures = 0;
    while (true) {
      try {
        return sendWithinLimits(method, address, body, name);
      } catch (ForgeException failure) {
        if (!failure.is(ForgeException.Kind.UNCERTAIN)
            || !isRepeatable(method, address)
            || ++failures == TRIES) {
          throw failure;
        }
        retries.backOff(failures);
      }
    }
  }

  /** A request that met a rate limit was not carried out, so any may be sent again. */
  private Response sendWithinLimits(String method, URI address, byte[] body, String name)
      throws IOException {
    for (int limits = 0; ; limits++) {
      Response response = exchange(method, address, body, name);
      Optional<Duration> wait = response.rateLimit(Instant.now());
      if (wait.isEmpty()) {
        // github-api would follow a redirect of a write with a GET, and take that for success.
        if (response.status() >= (method.equals("GET") ? 400 : 300)) {
          throw response.failure(name, PERSONAL_TOKEN.matcher(token).matches());
        }
        return response;
      }
      waited = waited.plus(wait.get());
      if (waited.compareTo(retries.rateLimits()) > 0 || limits == TRIES) {
        throw new ForgeException(
            ForgeException.Kind.LIMITED,
            "GitHub's rate limit holds for another "
                + Strings.count(wait.get().toSeconds(), "second"));
      }
      retries.pause(wait.get());
    }
  }

  private Response exchange(String method, URI address, byte[] body, String name)
      throws IOException {
    boolean isWrite = !method.equals("GET");
    if (isWrite && lastWrite.isPresent()) {
      retries.pause(retries.betweenWrites().minusNanos(System.nanoTime() - lastWrite.getAsLong()));
    }
    requests++;
    writes += isWrite ? 1 : 0;
    HttpRequest request = request(method, address, body);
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
              + name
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
  private HttpRequest request(String method, URI address, byte[] body) {
    HttpRequest.Builder request =
        network
            .request(address)
            .header("Accept", "application/vnd.github+json")
            .header("User-Agent", "mdagenda")
            .header("Authorization", "Bearer " + token);
    return body.length == 0
        ? request.method(method, HttpRequest.BodyPublishers.noBody()).build()
        : request
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
            .build();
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
