package io.github.mdagenda.core.task;

import io.github.mdagenda.core.text.Strings;

/** A task cannot be changed as asked without harm. The message says why, and what to do instead. */
public final class CannotEditException extends Exception {
  private static final long serialVersionUID = 1;

  public CannotEditException(String message) {
    super(message);
  }

  /** The refusal to finish a task whose repeat, in the text {@code written}, cannot be read. */
  public static CannotEditException unreadableRepeat(String written) {
    return new CannotEditException(
        "the repeat in \""
            + Strings.shorten(Strings.squeeze(written), 80)
            + "\" cannot be read, and finishing would end it; correct it or remove it first");
  }
}
