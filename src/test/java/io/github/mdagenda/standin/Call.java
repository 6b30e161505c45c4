package io.github.mdagenda.standin;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;

/** One request to the stand-in. The path is decoded, and follows the API's address. */
public record Call(
    String method, String path, Map<String, String> query, JsonNode body, String token) {
  public boolean isWrite() {
    return !method.equals("GET");
  }

  /** Whether "METHOD /path" ends with what {@code regex} matches. */
  public boolean is(String regex) {
    return toString().matches(regex.replaceFirst(" ", " .*"));
  }

  @Override
  public String toString() {
    return method + " " + path;
  }
}
