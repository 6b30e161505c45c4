package io.github.mdagenda.format;

/** A person's words name no single day. The message says why, and what would be understood. */
public final class UnreadableWhenException extends Exception {
  private static final long serialVersionUID = 1;

  UnreadableWhenException(String message) {
    super(message);
  }
}
