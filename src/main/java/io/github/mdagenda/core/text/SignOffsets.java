package io.github.mdagenda.core.text;

import org.jspecify.annotations.Nullable;

/**
 * The rare characters of a text that readers look for: line ends, and the signs that syntax is
 * built on. One pass finds them all, and for most files that is the only pass over every byte.
 */
final class SignOffsets {
  final Offsets lineStarts;
  final Offsets signs = new Offsets(64);
  boolean hasNoBreakSpace;
  boolean hasPercentSign;

  private SignOffsets(int length) {
    lineStarts = new Offsets(length / 48 + 2);
    lineStarts.add(0);
  }

  /** Scans a file of printable ASCII, whose bytes are its text. Returns null for any other file. */
  static @Nullable SignOffsets ofAscii(byte[] bytes, Signs signs) {
    SignOffsets found = new SignOffsets(bytes.length);
    for (int at = nextStop(bytes, signs.stops, 0);
        at < bytes.length;
        at = nextStop(bytes, signs.stops, at + 1)) {
      if (bytes[at] > ' ') {
        found.hasPercentSign |= bytes[at] == '%';
        if (signs.has((char) bytes[at])) {
          found.signs.add(at);
        }
      } else if (bytes[at] != '\n' && bytes[at] != '\r') {
        return null;
      } else if (bytes[at] == '\n' || at + 1 == bytes.length || bytes[at + 1] != '\n') {
        found.lineStarts.add(at + 1);
      }
    }
    return found;
  }

  static SignOffsets of(String text, Signs signs) {
    SignOffsets found = new SignOffsets(text.length());
    char[] chars = text.toCharArray();
    boolean[] stops = signs.stops;
    for (int at = 0; at < chars.length; at++) {
      char c = chars[at];
      if (c < stops.length && !stops[c]) {
        continue;
      }
      found.hasPercentSign |= c == '%';
      found.hasNoBreakSpace |= Strings.isNoBreakSpace(c);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
        found.lineStarts.add(at + 1);
      } else if (signs.has(c)) {
        found.signs.add(at);
      }
    }
    return found;
  }

  @SuppressWarnings("ShortCircuitBoolean") // One branch for four bytes is the point.
  private static int nextStop(byte[] bytes, boolean[] stops, int from) {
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
