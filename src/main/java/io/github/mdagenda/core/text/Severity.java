package io.github.mdagenda.core.text;

import java.util.Locale;

/** How much a diagnostic matters. Only errors fail {@code check}. */
public enum Severity {
  ERROR,
  WARNING,
  NOTICE;

  /** The word that users see. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
