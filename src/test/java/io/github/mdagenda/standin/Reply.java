package io.github.mdagenda.standin;

import java.util.HashMap;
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
