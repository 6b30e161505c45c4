package io.github.mdagenda.bot.chat;

import io.github.mdagenda.bot.forge.Webhook;
import io.github.mdagenda.bot.net.Network;
import io.github.mdagenda.core.text.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** Posts to a webhook. Exceptions and answers can quote its address, so neither is passed on. */
public final class HttpWebhook implements Webhook {
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private final URI address;
  private final Network network;

  public HttpWebhook(URI address, Network network) {
    this.address = address;
    this.network = network;
  }

  /**
   * Reads a webhook's address.
   *
   * @param place names it in the message about a bad one
   */
  public static URI address(String text, String place) {
    try {
      URI address = new URI(text);
      if (text.matches("https?://[!-~]+")
          && address.getHost() != null
          && address.getUserInfo() == null
          && address.getPort() <= 0xFFFF) {
        return address;
      }
    } catch (URISyntaxException malformed) {
      // Refused below, without this cause, which quotes the text.
    }
    throw new UsageException(
        place
            + " accepts one address like https://HOST/PATH, with no blank and no login. The value is a secret, so it is not shown.");
  }

  @Override
  public String format() {
    return ChatFormat.at(address).key();
  }

  @Override
  public void send(String json) throws IOException {
    int status = post(json);
    if (status / 100 != 2) {
      throw new IOException(
          "the webhook answered "
              + status
              + (status / 100 == 3 ? ", and no redirect is followed" : ""));
    }
  }

  private int post(String json) throws IOException {
    HttpRequest request =
        network
            .request(ChatFormat.confirming(address))
            .timeout(PATIENCE)
            .header("User-Agent", "mdagenda")
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(json))
            .build();
    try {
      // The time-out ends with the headers, so the body is never waited for.
      HttpResponse<InputStream> response =
          network.client().send(request, HttpResponse.BodyHandlers.ofInputStream());
      response.body().close();
      return response.statusCode();
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(
          "no answer from the webhook%s: %s%s"
              .formatted(network.route(), e.getClass().getSimpleName(), Network.advice(e)));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the run was interrupted");
    }
  }
}
