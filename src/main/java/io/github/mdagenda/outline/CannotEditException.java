package io.github.mdagenda.outline;

/** A task cannot be changed as asked without harm. The message says why, and what to do instead. */
public final class CannotEditException extends Exception {
  private static final long serialVersionUID = 1;

  public CannotEditException(String message) {
    super(message);
  }
}
