package io.github.mdagenda.text;

import org.jspecify.annotations.Nullable;

/**
 * The rare characters of a text that readers look for: line ends, and the signs that syntax is
 * built on. One pass finds them all, and for most files that is the only pass over every byte.
 */
final class Landmarks {
  private static final String SIGNS = "{}:@";

  /** For each byte, whether a pass must stop at it: a sign, a control, or a part of a wide one. */
  private static final boolean[] STOPS = new boolean[256];

  static {
    for (int b = 0; b < STOPS.length; b++) {
      STOPS[b] = b >= 0x80 || (b < ' ' && b != '\t') || SIGNS.indexOf(b) >= 0;
    }
  }

  final Offsets lineStarts;
  final Offsets signs = new Offsets(64);

  private Landmarks(int length) {
    lineStarts = new Offsets(length / 48 + 2);
    lineStarts.add(0);
  }

  /** Those of a file of printable ASCII, whose bytes are its text; else null. */
  static @Nullable Landmarks ofAscii(byte[] bytes) {
    Landmarks found = new Landmarks(bytes.length);
    for (int at = nextStop(bytes, 0); at < bytes.length; at = nextStop(bytes, at + 1)) {
      if (bytes[at] > ' ') {
        found.signs.add(at);
      } else if (bytes[at] != '\n' && bytes[at] != '\r') {
        return null;
      } else if (bytes[at] == '\n' || at + 1 == bytes.length || bytes[at + 1] != '\n') {
        found.lineStarts.add(at + 1);
      }
    }
    return found;
  }

  static Landmarks of(String text) {
    Landmarks found = new Landmarks(text.length());
    for (int at = 0, end = text.length(); at < end; at++) {
      char c = text.charAt(at);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
        found.lineStarts.add(at + 1);
      } else if (c < 0x80 ? c > ' ' && STOPS[c] : isPictograph(c)) {
        found.signs.add(at);
      }
    }
    return found;
  }

  /** The block of clocks and hourglasses, and the first half of most emoji. */
  private static boolean isPictograph(char c) {
    return (c >= 0x2300 && c <= 0x23FF) || c == 0xD83D;
  }

  @SuppressWarnings("ShortCircuitBoolean") // One branch for four bytes is the point.
  private static int nextStop(byte[] bytes, int from) {
    boolean[] stops = STOPS;
    int at = from;

    while (at + 4 <= bytes.length
        && !(stops[bytes[at] & 0xFF]
            | stops[bytes[at + 1] & 0xFF]
            | stops[bytes[at + 2] & 0xFF]
            | stops[bytes[at + 3] & 0xFF])) {
      at += 4;
    }
    while (at < bytes.length && !stops[bytes[at] & 0xFF]) {
      at++;
    }
    return at;
  }
}
