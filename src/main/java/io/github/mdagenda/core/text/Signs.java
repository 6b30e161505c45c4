package io.github.mdagenda.core.text;

/** A set of rare characters, which a {@link SourceFile} can find while it looks for line ends. */
public final class Signs {
  static final Signs NONE = new Signs("");

  /**
   * For each byte, whether a pass must stop at it: a sign, a percent sign, a control, or part of a
   * wide character.
   */
  final boolean[] stops = new boolean[256];

  private final boolean[] members;

  /** The set of {@code characters}, none of which may be a blank or a control. */
  public Signs(String characters) {
    char highest = 0;
    for (int i = 0; i < characters.length(); i++) {
      highest = (char) Math.max(highest, characters.charAt(i));
    }
    members = new boolean[highest + 1];
    for (int i = 0; i < characters.length(); i++) {
      members[characters.charAt(i)] = true;
    }
    for (char b = 0; b < stops.length; b++) {
      stops[b] = b >= 0x80 || (b < ' ' && b != '\t') || b == '%' || has(b);
    }
  }

  boolean has(char c) {
    return c < members.length && members[c];
  }
}
