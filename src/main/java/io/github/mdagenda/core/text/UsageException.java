package io.github.mdagenda.core.text;

/** What the user asked for or configured makes no sense. The message says what would. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }

  public UsageException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The error for an option or setting, called {@code name}, that was given a wrong value. */
  public static UsageException badValue(String name, String accepted, String value) {
    return new UsageException(name + " accepts " + accepted + ", not \"" + value + "\"");
  }
}
