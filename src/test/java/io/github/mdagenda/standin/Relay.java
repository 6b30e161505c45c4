package io.github.mdagenda.standin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.node.MissingNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

/**
 * Stands between the bot and a real server on loopback. It records the requests, breaks them as the
 * stand-in can, and gives all times by the story's clock.
 */
public final class Relay implements AutoCloseable {
  private static final Pattern TIME =
      Pattern.compile("(?<=\"(?:created|updated|closed|merged)_at\":\")[^\"]+");
  private static final Pattern SINCE = Pattern.compile("(?<=[?&]since=)[^&]+");
  private static final List<String> ASKED = List.of("Accept", "Authorization", "Content-Type");
  private static final List<String> ANSWERED =
      List.of("Content-Type", "Link", "Location", "X-Total-Count");
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();

  public final StoryClock clock = new StoryClock(Instant.parse("2026-02-10T12:00:00Z"));
  public final List<Call> calls = new CopyOnWriteArrayList<>();
  public volatile StandIn.Fault fault = (call, server) -> server.get();

  private final String target;
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private volatile Throwable defect;

  public Relay(String target) throws IOException {
    this.target = target;
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** Fails if the relay or a fault threw, which the client would only take for a lost answer. */
  public void assertSound() {
    if (defect != null) {
      throw new AssertionError("the relay failed: " + defect.getMessage(), defect);
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdown();
    assertSound();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      byte[] sent = exchange.getRequestBody().readAllBytes();
      Call call =
          new Call(
              exchange.getRequestMethod(),
              exchange.getRequestURI().getPath(),
              Map.of(),
              MissingNode.getInstance(),
              "");
      calls.add(call);
      Reply reply = fault.answer(call, () -> forward(exchange, sent));
      if (reply.status != Reply.DROP) {
        byte[] body =
            reply.body instanceof byte[] bytes ? bytes : StandIn.JSON.writeValueAsBytes(reply.body);
        reply.headers.forEach(exchange.getResponseHeaders()::set);
        exchange.sendResponseHeaders(reply.status, body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
      }
    } catch (RuntimeException | AssertionError e) {
      defect = e;
    }
  }

  private Reply forward(HttpExchange exchange, byte[] sent) {
    String path =
        SINCE
            .matcher(exchange.getRequestURI().toString())
            .replaceAll(time -> clock.real(Instant.parse(time.group())).toString());
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(target + path))
            .method(exchange.getRequestMethod(), HttpRequest.BodyPublishers.ofByteArray(sent));
    ASKED.forEach(
        name ->
            exchange
                .getRequestHeaders()
                .getOrDefault(name, List.of())
                .forEach(value -> request.header(name, value)));
    HttpResponse<String> response =
        CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString(ISO_8859_1)).join();
    String body =
        TIME.matcher(response.body())
            .replaceAll(
                time -> clock.told(OffsetDateTime.parse(time.group()).toInstant()).toString());
    Reply reply = new Reply(response.statusCode(), body.getBytes(ISO_8859_1));
    ANSWERED.forEach(
        name -> response.headers().firstValue(name).ifPresent(value -> reply.header(name, value)));
    return reply;
  }
}
