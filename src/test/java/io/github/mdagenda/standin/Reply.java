package io.github.mdagenda.standin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An answer. It is an exception so that a rule can refuse from any depth. */
public final class Reply extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Closes the connection without an answer. */
  public static final int DROP = 0;

  final int status;
  final transient Object body;
  final transient Map<String, String> headers = new HashMap<>();

  Reply(int status, Object body) {
    super(null, null, false, false);
    this.status = status;
    this.body = body;
  }

  public static Reply error(int status, String message) {
    return new Reply(status, Map.of("message", message));
  }

  /** A 422 that names one faulty field, and its value unless that is null. */
  public static Reply invalid(String resource, String field, String value, String message) {
    Map<String, String> error =
        new HashMap<>(Map.of("resource", resource, "field", field, "message", message));
    error.put("value", value);
    return new Reply(422, Map.of("message", "Validation Failed", "errors", List.of(error)));
  }

  public static Reply ok(Object body) {
    return new Reply(200, body);
  }

  public Reply header(String name, String value) {
    headers.put(name, value);
    return this;
  }

  static void require(boolean rule, int status, String message) {
    if (!rule) {
      throw error(status, message);
    }
  }
}
