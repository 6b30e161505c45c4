package io.github.mdagenda.bot.request;

import io.github.mdagenda.bot.marker.MarkedBody;

/**
 * The edit of an issue that started a run. Ticks are read from the issue itself, but only this says
 * who made them.
 */
public record BodyEdit(int issue, String by, String before, String after) {
  public static final BodyEdit NONE = new BodyEdit(0, "", "", "");

  /** {@code tick}, with its author if this edit made it. */
  Tick credit(Tick tick) {
    return tick.issue() == issue
            && MarkedBody.of(after).boxes().contains(tick.line())
            && !MarkedBody.of(before).boxes().contains(tick.line())
        ? tick.by(by)
        : tick;
  }
}
