package io.github.mdagenda.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file's bytes and their text. A byte-order mark before the text and binary attachments after it
 * are not part of the text, and no edit touches them.
 */
final class DecodedContent {
  private static final byte RECORD_SEPARATOR = 0x1E;

  private final Encoding encoding;
  private final String text;
  private final int start;
  private final int end;

  /** Null when the file is the text in UTF-8 and nothing else, which spares most files a copy. */
  private final byte @Nullable [] bytes;

  private DecodedContent(Encoding encoding, String text, byte[] bytes, int start, int end) {
    this.encoding = encoding;
    this.text = text;
    this.start = start;
    this.end = end;
    this.bytes = encoding == Encoding.UTF8 && end - start == bytes.length ? null : bytes;
  }

  /** Takes bytes that are known to be {@code text} in UTF-8, and nothing else. */
  static DecodedContent plain(byte[] bytes, String text) {
    return new DecodedContent(Encoding.UTF8, text, bytes, 0, bytes.length);
  }

  static DecodedContent decode(byte[] bytes) {
    Encoding wide = utf16(bytes);
    if (wide != null) {
      int start = startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF) ? 2 : 0;
      int end = bytes.length & ~1;
      return new DecodedContent(wide, wide.decode(bytes, start, end), bytes, start, end);
    }
    int start = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
    int end = bytes.length;
    String text = Encoding.UTF8.decode(bytes, start, end);
    if (text.indexOf(RECORD_SEPARATOR) >= 0) {
      end = endOfText(bytes);
      text = Encoding.UTF8.decode(bytes, start, end);
    }
    if (text.indexOf('\uFFFD') >= 0 && Encoding.firstInvalidUtf8(bytes, start, end) >= 0) {
      return new DecodedContent(
          Encoding.LEGACY, Encoding.LEGACY.decode(bytes, start, end), bytes, start, end);
    }
    return new DecodedContent(Encoding.UTF8, text, bytes, start, end);
  }

  String text() {
    return text;
  }

  byte[] bytes() {
    return bytes == null ? text.getBytes(UTF_8) : bytes.clone();
  }

  byte[] attachments() {
    return bytes == null || encoding.isUtf16() || end == bytes.length
        ? new byte[0]
        : Arrays.copyOfRange(bytes, end + 2, bytes.length);
  }

  boolean isLegacy() {
    return encoding == Encoding.LEGACY;
  }

  /** The file with {@code edits} made, unless its encoding lacks a character that they add. */
  Optional<byte[]> splice(List<Edit> edits) {
    List<Edit> ordered = new ArrayList<>(edits);
    ordered.sort(
        Comparator.comparingInt((Edit edit) -> edit.range().start())
            .thenComparingInt(edit -> edit.range().end()));
    byte[] old = bytes();
    ByteArrayOutputStream result = new ByteArrayOutputStream(old.length);
    result.write(old, 0, start);
    int byteOffset = start;
    int offset = 0;
    for (Edit edit : ordered) {
      Range range = edit.range();
      if (range.start() < offset || range.end() > text.length()) {
        throw new IllegalArgumentException("edit overlaps another or leaves the text: " + edit);
      }
      Optional<byte[]> replacement = encoding.encode(edit.replacement());
      if (replacement.isEmpty()) {
        return Optional.empty();
      }
      int kept = encoding.skip(old, byteOffset, end, range.start() - offset);
      result.write(old, byteOffset, kept - byteOffset);
      result.writeBytes(replacement.get());
      byteOffset = encoding.skip(old, kept, end, range.end() - range.start());
      offset = range.end();
    }
    result.write(old, byteOffset, old.length - byteOffset);
    return Optional.of(result.toByteArray());
  }

  /** Recognises UTF-16 by its byte-order mark, or by the zero bytes that its ASCII has. */
  private static @Nullable Encoding utf16(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return Encoding.UTF16_LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF)) {
      return Encoding.UTF16_BE;
    }
    int sample = Math.min(bytes.length, 256);
    int[] zeros = new int[2];
    for (int i = 0; i < sample && bytes[i] != RECORD_SEPARATOR; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= Math.max(1, sample / 16)) {
      return null;
    }
    return zeros[1] > zeros[0] ? Encoding.UTF16_LE : Encoding.UTF16_BE;
  }

  private static int endOfText(byte[] bytes) {
    for (int i = 0; i + 1 < bytes.length; i++) {
      if (bytes[i] == RECORD_SEPARATOR && bytes[i + 1] == RECORD_SEPARATOR) {
        return i;
      }
    }
    return bytes.length;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
