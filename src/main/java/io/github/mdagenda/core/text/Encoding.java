package io.github.mdagenda.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * The ways a file's text can be stored. Each decodes any bytes, and maps an offset in the text back
 * to its byte.
 */
enum Encoding {
  UTF8,
  UTF16_LE,
  UTF16_BE,
  /** Bytes that are not valid UTF-8 are Windows-1252; sequences that are valid stay UTF-8. */
  LEGACY;

  /** Windows-1252 from 0x80 to 0x9F. Its five unassigned bytes stand for themselves. */
  private static final String WINDOWS_1252 =
      "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

  boolean isUtf16() {
    return this == UTF16_LE || this == UTF16_BE;
  }

  String decode(byte[] bytes, int from, int to) {
    if (this == UTF8) {
      return new String(bytes, from, to - from, UTF_8);
    }
    StringBuilder text = new StringBuilder(to - from);
    for (int at = from; at < to; ) {
      int width = width(bytes, at, to);
      int first = bytes[at] & 0xFF;
      if (isUtf16()) {
        int second = bytes[at + 1] & 0xFF;
        text.append((char) (this == UTF16_LE ? second << 8 | first : first << 8 | second));
      } else if (width > 1) {
        text.append(new String(bytes, at, width, UTF_8));
      } else {
        text.append(
            first >= 0x80 && first < 0xA0 ? WINDOWS_1252.charAt(first - 0x80) : (char) first);
      }
      at += width;
    }
    return text.toString();
  }

  /** The byte offset that lies {@code chars} UTF-16 units after {@code from}. */
  int skip(byte[] bytes, int from, int to, int chars) {
    int at = from;
    for (int left = chars; left > 0; ) {
      int width = width(bytes, at, to);
      left -= width == 4 ? 2 : 1;
      at += width;
    }
    return at;
  }

  /** The bytes of {@code text}, unless this encoding lacks one of its characters. */
  Optional<byte[]> encode(String text) {
    return switch (this) {
      case UTF8 -> Optional.of(text.getBytes(UTF_8));
      case UTF16_LE -> Optional.of(text.getBytes(StandardCharsets.UTF_16LE));
      case UTF16_BE -> Optional.of(text.getBytes(StandardCharsets.UTF_16BE));
      case LEGACY -> windows1252(text);
    };
  }

  /** The offset of the first byte that is not part of valid UTF-8, or -1. */
  static int firstInvalidUtf8(byte[] bytes, int from, int to) {
    for (int at = from; at < to; ) {
      int width = LEGACY.width(bytes, at, to);
      if (width == 1 && bytes[at] < 0) {
        return at;
      }
      at += width;
    }
    return -1;
  }

  private static Optional<byte[]> windows1252(String text) {
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      char c = text.charAt(i);
      int special = WINDOWS_1252.indexOf(c);
      if (special < 0 && c > 0xFF) {
        return Optional.empty();
      }
      bytes[i] = (byte) (special < 0 ? c : 0x80 + special);
    }
    return Optional.of(bytes);
  }

  /** How many bytes the character at {@code at} takes. */
  private int width(byte[] bytes, int at, int to) {
    if (isUtf16()) {
      return 2;
    }
    int lead = bytes[at] & 0xFF;
    if (lead < 0xC2) {
      return 1;
    }
    int width = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (at + width > to) {
      return 1;
    }
    String decoded = new String(bytes, at, width, UTF_8);
    return decoded.codePointCount(0, decoded.length()) == 1
            && decoded.getBytes(UTF_8).length == width
            && (decoded.charAt(0) != '\uFFFD' || lead == 0xEF)
        ? width
        : 1;
  }
}
