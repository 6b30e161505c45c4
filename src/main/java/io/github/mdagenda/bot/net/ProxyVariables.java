package io.github.mdagenda.bot.net;

import io.github.mdagenda.core.text.UsageException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Chooses the proxy for an address from {@code https_proxy}, {@code http_proxy} and {@code
 * no_proxy}.
 */
record ProxyVariables(Map<String, String> environment) {
  private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d+){3}|\\[::1]");

  /** The proxy through which {@code address} is reached, if there is one. */
  Optional<URI> proxyFor(URI address) {
    String name = address.getScheme().toLowerCase(Locale.ROOT) + "_proxy";
    if (value(name).isEmpty() || isExempt(address)) {
      return Optional.empty();
    }
    URI proxy = parse(name);
    // A proxy on another machine would take a loopback address for its own.
    return isLoopback(address) && !isLoopback(proxy) ? Optional.empty() : Optional.of(proxy);
  }

  /** The value is never quoted, because it may hold a password. */
  private URI parse(String name) {
    String text = value(name);
    try {
      URI proxy = new URI(text.contains("://") ? text : "http://" + text);
      if ("http".equalsIgnoreCase(proxy.getScheme())
          && proxy.getHost() != null
          && proxy.getPort() <= 0xFFFF) {
        return proxy;
      }
    } catch (URISyntaxException malformed) {
      // Refused below, with the rest.
    }
    throw new UsageException(
        name
            + " is written like http://HOST:PORT or http://USER:PASSWORD@HOST:PORT. To use no proxy, name the server's host in no_proxy.");
  }

  /** An entry stands for a host and for all below it, on any port unless it names one. */
  private boolean isExempt(URI address) {
    String host = "." + address.getHost().toLowerCase(Locale.ROOT);
    int usual = "https".equalsIgnoreCase(address.getScheme()) ? 443 : 80;
    String withPort = host + ":" + (address.getPort() < 0 ? usual : address.getPort());
    for (String entry : value("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+", -1)) {
      String ending = "." + entry.replaceFirst("^\\*?\\.", "");
      if (entry.equals("*") || host.endsWith(ending) || withPort.endsWith(ending)) {
        return true;
      }
    }
    return false;
  }

  private String value(String name) {
    String lower = environment.getOrDefault(name, "").strip();
    return lower.isEmpty()
        ? environment.getOrDefault(name.toUpperCase(Locale.ROOT), "").strip()
        : lower;
  }

  private static boolean isLoopback(URI address) {
    return LOOPBACK.matcher(address.getHost()).matches();
  }
}
