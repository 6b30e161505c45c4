package io.github.mdagenda.core.text;

/** An edit adds a character that the file's encoding cannot hold. */
public final class UnencodableException extends Exception {
  private static final long serialVersionUID = 1;

  UnencodableException() {
    super("the change needs a character that Windows-1252 lacks; save the file as UTF-8");
  }
}
