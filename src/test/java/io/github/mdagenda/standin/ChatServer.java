package io.github.mdagenda.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A chat service's webhook on loopback. */
public final class ChatServer implements AutoCloseable {
  /** The part of the address that must never be shown. */
  public static final String SECRET = "s3cretHook";

  /** One request, whether or not it was accepted. */
  public record Received(URI address, Headers headers, JsonNode body) {}

  public final List<Received> received = new CopyOnWriteArrayList<>();

  /** The answer to the next requests, or {@link Reply#DROP}. */
  public volatile int status = 200;

  private final HttpServer server;

  public ChatServer() {
    try {
      server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", this::handle);
    server.start();
  }

  public String origin() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  public String url() {
    return origin() + "/" + SECRET;
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      received.add(
          new Received(
              exchange.getRequestURI(),
              exchange.getRequestHeaders(),
              StandIn.JSON.readTree(exchange.getRequestBody().readAllBytes())));
      if (status != Reply.DROP) {
        byte[] echo = url().getBytes(UTF_8);
        exchange.getResponseHeaders().set("Location", url() + "/moved");
        exchange.sendResponseHeaders(status, echo.length);
        exchange.getResponseBody().write(echo);
      }
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
