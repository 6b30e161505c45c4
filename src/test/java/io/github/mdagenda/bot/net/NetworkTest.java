package io.github.mdagenda.bot.net;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import io.github.mdagenda.cli.Cli;
import io.github.mdagenda.standin.StandIn;
import io.github.mdagenda.standin.World;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The action behind a proxy and a private certificate authority, all on loopback. */
class NetworkTest {
  private static final String TASK = "- [ ] Renew {<2026-02-10> agenda}$\n";
  private static final String PASSWORD = "changeit";

  @TempDir Path folder;
  private final List<String> heads = new CopyOnWriteArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private ServerSocket proxy;

  @BeforeEach
  void listen() throws IOException {
    proxy = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"));
  }

  @AfterEach
  void stop() throws IOException {
    proxy.close();
    threads.shutdownNow();
  }

  @Test
  void aRunGoesThroughTheProxyUnlessItsHostIsExempt() {
    try (World world = new World(folder).readme(TASK)) {
      String address = forwardTo(URI.create(world.hub.url()).getPort());
      world.afterCheckout =
          cli -> cli.variable("http_proxy", address).variable("no_proxy", "127.0.0.1");
      world.schedule().fine();
      assertThat(heads).isEmpty();

      world.afterCheckout = cli -> cli.variable("HTTP_PROXY", address);
      world.replace("[ ]", "[x]").schedule().fine();
      assertThat(heads.get(0)).startsWith("GET " + world.hub.url());
      assertThat(world.reminder().isOpen()).isFalse();
    }
  }

  @Test
  void aPrivateAuthorityIsTrustedOnceNamedAndEachSecretReachesOnlyItsOwner() throws Exception {
    List<String> received = new CopyOnWriteArrayList<>();
    HttpsServer server = HttpsServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.setHttpsConfigurator(new HttpsConfigurator(selfSigned()));
    server.createContext(
        "/",
        exchange -> {
          received.add(exchange.getRequestHeaders().entrySet().toString());
          exchange.sendResponseHeaders(401, -1);
          exchange.close();
        });
    server.start();
    try {
      int port = server.getAddress().getPort();
      Cli cli =
          new Cli(folder)
              .write("README.md", TASK)
              .variable("GITHUB_TOKEN", StandIn.WORKFLOW_TOKEN)
              .variable("https_proxy", "http://ann:p%40ss@" + forwardTo(port));
      String[] sync = {
        "sync",
        "--repo",
        StandIn.NAME,
        "--write-interval-ms",
        "0",
        "--api-url",
        "https://127.0.0.1:" + port
      };
      assertThat(cli.run(sync).err()).contains("name its PEM file in MDAGENDA_CA_FILE");
      assertThat(cli.variable("MDAGENDA_CA_FILE", "none.pem").run(sync).err())
          .contains("none.pem, which is missing");
      assertThat(cli.variable("MDAGENDA_CA_FILE", "README.md").run(sync).err())
          .contains("not a file of PEM");
      assertThat(received).isEmpty();

      assertThat(cli.variable("MDAGENDA_CA_FILE", "ca.pem").run(sync).err())
          .contains("answered 401");
      String login = Base64.getEncoder().encodeToString("ann:p@ss".getBytes(UTF_8));
      assertThat(received.get(0)).contains(StandIn.WORKFLOW_TOKEN).doesNotContain(login);
      assertThat(heads.get(0))
          .startsWith("CONNECT")
          .contains(login)
          .doesNotContain(StandIn.WORKFLOW_TOKEN);
    } finally {
      server.stop(0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', true",
    "*, false",
    "corp.example, false",
    "'a, .CORP.example', false",
    "orp.example, true",
    "git.corp.example:443, false",
    "git.corp.example:80, true"
  })
  void noProxyCoversAHostAndItsSubdomains(String exempt, boolean isProxied) {
    ProxyVariables variables =
        new ProxyVariables(Map.of("https_proxy", "127.0.0.1:3128", "NO_PROXY", exempt));
    assertThat(variables.proxyFor(URI.create("https://git.corp.example/api/v3")).isPresent())
        .isEqualTo(isProxied);
  }

  @Test
  void aBadProxyIsNamedWithoutItsPassword() {
    ProxyVariables variables =
        new ProxyVariables(Map.of("https_proxy", "socks5://ann:secret@127.0.0.1"));
    assertThatThrownBy(() -> variables.proxyFor(URI.create("https://127.0.0.1")))
        .hasMessageStartingWith("https_proxy is written like")
        .hasMessageNotContaining("secret");
  }

  /** Starts a proxy that leads only to {@code port} on loopback, and returns its address. */
  private String forwardTo(int port) {
    threads.submit(
        () -> {
          while (true) {
            Socket client = proxy.accept();
            threads.submit(() -> relay(client, port));
          }
        });
    return "127.0.0.1:" + proxy.getLocalPort();
  }

  private long relay(Socket client, int port) throws IOException {
    try (client;
        Socket server = new Socket("127.0.0.1", port)) {
      String head = "";
      for (int next = 0; next >= 0 && !head.endsWith("\r\n\r\n"); ) {
        next = client.getInputStream().read();
        head += (char) next;
      }
      heads.add(head);
      if (head.startsWith("CONNECT")) {
        client.getOutputStream().write("HTTP/1.1 200 OK\r\n\r\n".getBytes(UTF_8));
      } else {
        server.getOutputStream().write(head.getBytes(UTF_8));
      }
      threads.submit(() -> server.getInputStream().transferTo(client.getOutputStream()));
      return client.getInputStream().transferTo(server.getOutputStream());
    }
  }

  /** A server's key, whose certificate is left in {@code ca.pem}. */
  private SSLContext selfSigned()
      throws IOException, InterruptedException, GeneralSecurityException {
    Path file = folder.resolve("key.p12");
    Process keytool =
        new ProcessBuilder(
                System.getProperty("java.home") + "/bin/keytool",
                "-genkeypair",
                "-keyalg",
                "EC",
                "-alias",
                "key",
                "-dname",
                "CN=test",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                file.toString(),
                "-storepass",
                PASSWORD)
            .start();
    assertThat(keytool.waitFor()).isZero();
    KeyStore store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
    Files.writeString(
        folder.resolve("ca.pem"),
        "-----BEGIN CERTIFICATE-----\n"
            + Base64.getMimeEncoder().encodeToString(store.getCertificate("key").getEncoded())
            + "\n-----END CERTIFICATE-----\n");
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(store, PASSWORD.toCharArray());
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), null, null);
    return context;
  }
}
