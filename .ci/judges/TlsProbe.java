import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.KeyStore;
import java.time.Duration;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;

/** Says how many authorities this runtime trusts, and how a request to a loopback port ends. */
final class TlsProbe {
  public static void main(String[] args) throws Exception {
    var factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    factory.init((KeyStore) null);
    var trust = (X509TrustManager) factory.getTrustManagers()[0];
    System.out.print(trust.getAcceptedIssuers().length + " authorities, ");

    var request =
        HttpRequest.newBuilder(URI.create("https://127.0.0.1:" + args[0]))
            .timeout(Duration.ofSeconds(30))
            .build();
    try {
      var response =
          HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofInputStream());
      String protocol = response.sslSession().orElseThrow().getProtocol();
      System.out.println("status " + response.statusCode() + " over " + protocol);
    } catch (SSLHandshakeException e) {
      System.out.println("refused");
    }
  }
}
