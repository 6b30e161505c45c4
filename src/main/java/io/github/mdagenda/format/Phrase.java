package io.github.mdagenda.format;

import java.util.EnumSet;
import java.util.Set;

/**
 * A stretch of a title or a note that looks the same throughout, without its markup.
 *
 * @param target what it links to, as a Markdown link would spell it, or a wikilink's page after
 *     {@link #WIKI}; empty if it is no link. It is the author's text, and so cannot be trusted.
 */
public record Phrase(String text, Set<Phrase.Style> styles, String target) {
  /** What the target of a wikilink starts with. */
  public static final String WIKI = "wikilink:";

  static final Phrase PLAIN = new Phrase("", Set.of(), "");

  /** How a phrase is set. */
  public enum Style {
    STRUCK,
    STRONG,
    EMPHASIS,
    CODE
  }

  public Phrase saying(String other) {
    return new Phrase(other, styles, target);
  }

  public Phrase linkedTo(String other) {
    return new Phrase(text, styles, other);
  }

  Phrase with(Style style) {
    Set<Style> more = EnumSet.of(style);
    more.addAll(styles);
    return new Phrase(text, more, target);
  }
}
