package io.github.mdagenda.core.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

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
  private @Nullable String decoded;

  private SignOffsets(int length) {
    lineStarts = new Offsets(length / 48 + 2);
    lineStarts.add(0);
  }

  /** Scans a file of valid UTF-8 with no byte-order mark or control codes. Null for any other. */
  static @Nullable SignOffsets ofPlainUtf8(byte[] bytes, Signs signs) {
    SignOffsets found = new SignOffsets(bytes.length);
    int extraBytes = 0;
    for (int at = nextStop(bytes, signs.stops, 0);
        at < bytes.length;
        at = nextStop(bytes, signs.stops, at + 1)) {
      int offset = at - extraBytes;
      if (bytes[at] > ' ') {
        found.note((char) bytes[at], offset, signs);
      } else if (bytes[at] < 0) {
        int width = found.noteWide(bytes, offset, signs);
        if (width == 0) {
          return null;
        }
        at += width - 1;
        // Four bytes make two UTF-16 units.
        extraBytes += Math.min(width - 1, 2);
      } else if (bytes[at] != '\n' && bytes[at] != '\r') {
        return null;
      } else if (bytes[at] == '\n' || at + 1 == bytes.length || bytes[at + 1] != '\n') {
        found.lineStarts.add(offset + 1);
      }
    }
    return found;
  }

  /** The text of the {@code bytes} that {@link #ofPlainUtf8} scanned. ASCII needs no decoding. */
  String textOf(byte[] bytes) {
    return decoded != null ? decoded : new String(bytes, ISO_8859_1);
  }

  /**
   * Takes note of a character beyond ASCII, and returns its bytes, or 0 if the file is not plain.
   */
  private int noteWide(byte[] bytes, int offset, Signs wanted) {
    if (decoded == null) {
      decoded = new String(bytes, UTF_8);
    }
    char c = decoded.charAt(offset);
    if (c == '\uFFFD' || c == '\uFEFF') {
      return 0;
    }
    hasNoBreakSpace |= Strings.isNoBreakSpace(c);
    note(c, offset, wanted);
    if (Character.isHighSurrogate(c)) {
      note(decoded.charAt(offset + 1), offset + 1, wanted);
      return 4;
    }
    return c < 0x800 ? 2 : 3;
  }

  private void note(char c, int offset, Signs wanted) {
    hasPercentSign |= c == '%';
    if (wanted.has(c)) {
      signs.add(offset);
    }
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
