package io.github.mdagenda.bot.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** How requests reach a server: through which proxy, and trusting which certificate authorities. */
public final class Network {
  /** The variable that names a file of further certificate authorities. */
  public static final String AUTHORITIES_VARIABLE = "MDAGENDA_CA_FILE";

  static {
    // Java otherwise withholds a proxy's password from the request that opens a tunnel.
    System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
  }

  /** Directly, trusting the authorities that Java does. */
  public static final Network DIRECT = new Network(builder().build(), null);

  private final HttpClient client;
  private final @Nullable URI proxy;

  private Network(HttpClient client, @Nullable URI proxy) {
    this.client = client;
    this.proxy = proxy;
  }

  /**
   * The way to {@code server} that the proxy variables in {@code environment} describe.
   *
   * @param authorities are trusted as well as Java's own
   */
  public static Network to(
      URI server, Map<String, String> environment, List<Certificate> authorities)
      throws IOException {
    URI proxy = new ProxyVariables(environment).proxyFor(server).orElse(null);
    if (proxy == null && authorities.isEmpty()) {
      return DIRECT;
    }
    HttpClient.Builder client = builder();
    if (proxy != null) {
      int port = proxy.getPort() < 0 ? 80 : proxy.getPort();
      client.proxy(ProxySelector.of(new InetSocketAddress(proxy.getHost(), port)));
    }
    if (!authorities.isEmpty()) {
      client.sslContext(trusting(authorities));
    }
    return new Network(client.build(), proxy);
  }

  public HttpClient client() {
    return client;
  }

  /** Starts a request. An {@code Authenticator} would make Java drop the header with the token. */
  public HttpRequest.Builder request(URI address) {
    HttpRequest.Builder request = HttpRequest.newBuilder(address);
    if (proxy != null && proxy.getUserInfo() != null) {
      String login = proxy.getUserInfo() + (proxy.getUserInfo().contains(":") ? "" : ":");
      request.header(
          "Proxy-Authorization",
          "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8)));
    }
    return request;
  }

  /** Names the proxy for a message, without its password; empty if there is none. */
  public String route() {
    return proxy == null ? "" : " through the proxy " + proxy.getHost();
  }

  /** What a person can do about {@code failure}, to follow it in a message; often empty. */
  public static String advice(@Nullable Throwable failure) {
    return failure instanceof SSLHandshakeException
        ? " (to trust a private certificate authority, name its PEM file in "
            + AUTHORITIES_VARIABLE
            + ")"
        : "";
  }

  /** Follows no redirect, so that nothing goes to an address that the caller has not checked. */
  private static HttpClient.Builder builder() {
    return HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1);
  }

  private static SSLContext trusting(List<Certificate> authorities) throws IOException {
    try {
      List<Certificate> all = new ArrayList<>(authorities);
      for (TrustManager manager : managers(null)) {
        if (manager instanceof X509TrustManager usual) {
          all.addAll(List.of(usual.getAcceptedIssuers()));
        }
      }
      KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
      store.load(null, null);
      for (Certificate authority : all) {
        store.setCertificateEntry("authority " + store.size(), authority);
      }
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, managers(store), null);
      return context;
    } catch (GeneralSecurityException e) {
      throw new IOException("The certificate authorities cannot be used: " + e.getMessage(), e);
    }
  }

  private static TrustManager[] managers(@Nullable KeyStore store) throws GeneralSecurityException {
    TrustManagerFactory factory =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    factory.init(store);
    return factory.getTrustManagers();
  }
}
