package io.github.mdagenda.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * One repository on a stand-in for GitHub, on loopback. It keeps state, pages its listings and
 * enforces GitHub's limits. All instances share one server, each under a path of its own.
 */
public final class StandIn implements AutoCloseable {
  public static final String NAME = "acme/plans";
  public static final String WEB = "https://github.example/" + NAME;
  public static final String WORKFLOW_TOKEN = "ghs_workflowSecret";
  public static final String PERSONAL_TOKEN = "ghp_personalSecret";
  public static final String APP_TOKEN = "ghs_appSecret";
  public static final String WORKFLOW = "github-actions[bot]";

  static final ObjectMapper JSON = new ObjectMapper();
  private static final Map<String, String> LOGINS =
      Map.of(WORKFLOW_TOKEN, WORKFLOW, PERSONAL_TOKEN, "maintainer", APP_TOKEN, "planner[bot]");
  private static final HttpServer SERVER = start();
  private static final AtomicInteger INSTANCES = new AtomicInteger();

  /** Stands between a request and its answer. */
  public interface Fault {
    /** Answers {@code call}. Calling {@code github} carries it out and gives the true answer. */
    Reply answer(Call call, Supplier<Reply> github);
  }

  public final Issues issues = new Issues();
  public final Labels labels = new Labels(issues);
  public final Git git = new Git();
  public final List<ObjectNode> checks = new ArrayList<>();
  public final List<Call> calls = Collections.synchronizedList(new ArrayList<>());
  public final Set<String> permissions =
      new HashSet<>(Set.of("issues", "contents", "checks", "pull-requests"));
  public boolean actionsMayOpenPullRequests = true;

  /** Whether the token may read pull requests. Without that, listings leave them out. */
  public boolean showsPullRequests = true;

  public String name = NAME;
  public String defaultBranch = "main";

  /** The last push of a public repository; null makes it private. */
  public Instant idleSince;

  public volatile Fault fault = (call, github) -> github.get();

  private final String prefix = "/api/" + INSTANCES.incrementAndGet() + "/v3";
  private final Routes routes = new Routes(this);
  private volatile Throwable defect;

  public StandIn() {
    SERVER.createContext(prefix, this::handle);
  }

  public String url() {
    return "http://127.0.0.1:" + SERVER.getAddress().getPort() + prefix;
  }

  /** Has {@code once} answer the first request that {@link Call#is} {@code regex}. */
  public void once(String regex, Fault once) {
    AtomicBoolean spent = new AtomicBoolean();
    Fault others = fault;
    fault =
        (call, github) ->
            call.is(regex) && !spent.getAndSet(true)
                ? once.answer(call, github)
                : others.answer(call, github);
  }

  public void heal() {
    issues.listed = query -> issues.all.values();
    fault = (call, github) -> github.get();
  }

  /** Fails if the stand-in itself threw, which the client would only take for a lost answer. */
  public void assertSound() {
    if (defect != null) {
      throw new AssertionError("the stand-in failed", defect);
    }
  }

  @Override
  public void close() {
    SERVER.removeContext(prefix);
    assertSound();
  }

  String login(Call call) {
    return LOGINS.get(call.token());
  }

  private synchronized Reply carryOut(Call call) {
    try {
      Reply.require(login(call) != null, 401, "Bad credentials");
      return routes.answer(call);
    } catch (Reply refusal) {
      return refusal;
    }
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Call call = read(exchange);
      calls.add(call);
      Samples.keep(call);
      Reply reply = fault.answer(call, () -> carryOut(call));
      if (reply.status != Reply.DROP) {
        byte[] body = reply.body == null ? new byte[0] : JSON.writeValueAsBytes(reply.body);
        exchange.getResponseHeaders().set("Content-Type", "application/json; charset=utf-8");
        reply.headers.forEach(exchange.getResponseHeaders()::set);
        exchange.sendResponseHeaders(reply.status, body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
      }
    } catch (RuntimeException | AssertionError e) {
      defect = e;
    }
  }

  private Call read(HttpExchange exchange) throws IOException {
    Map<String, String> query = new TreeMap<>();
    for (String pair : Objects.toString(exchange.getRequestURI().getRawQuery(), "").split("&")) {
      String[] sides = pair.split("=", 2);
      if (sides.length == 2) {
        query.put(sides[0], URLDecoder.decode(sides[1], UTF_8));
      }
    }
    return new Call(
        exchange.getRequestMethod(),
        exchange.getRequestURI().getPath().substring(prefix.length()),
        query,
        JSON.readTree(exchange.getRequestBody().readAllBytes()),
        Objects.toString(exchange.getRequestHeaders().getFirst("Authorization"), "")
            .replaceFirst("^\\w+ ", ""));
  }

  private static HttpServer start() {
    System.setProperty("sun.net.httpserver.nodelay", "true");
    try {
      HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
      server.setExecutor(Executors.newCachedThreadPool());
      server.start();
      return server;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
