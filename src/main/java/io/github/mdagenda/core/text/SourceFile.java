package io.github.mdagenda.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;

/**
 * A decoded file. Start with {@link #decode}, point into it with a {@link Range}, and change it by
 * giving {@link Edit}s to {@link #apply}. Offsets count UTF-16 units from 0, lines count from 1,
 * and a line ends with LF, CRLF or CR.
 */
public final class SourceFile {
  /** How much of a long line a diagnostic shows on either side of the place. */
  private static final int EXCERPT_REACH = 120;

  private static final int COUNTED_COLUMNS = 1000;

  private final String path;
  private final DecodedContent content;
  private final String text;
  private final int[] lineStarts;

  private final Signs signs;
  private final int[] signOffsets;
  private final boolean hasNoBreakSpace;
  private final boolean hasPercentSign;

  private SourceFile(String path, DecodedContent content, Signs signs, SignOffsets offsets) {
    this.path = path;
    this.content = content;
    this.text = content.text();
    this.lineStarts = offsets.lineStarts.toArray();
    this.signs = signs;
    this.hasPercentSign = offsets.hasPercentSign;
    this.hasNoBreakSpace = offsets.hasNoBreakSpace;
    this.signOffsets = offsets.signs.toArray();
  }

  /** Decodes any bytes, as UTF-8, UTF-16 or, failing those, Windows-1252. */
  public static SourceFile decode(String path, byte[] bytes) {
    return decode(path, bytes, Signs.NONE);
  }

  /** Decodes, and finds {@code signs} in the same pass for a later {@link #offsetsOf}. */
  public static SourceFile decode(String path, byte[] bytes, Signs signs) {
    SignOffsets plain = SignOffsets.ofPlainUtf8(bytes, signs);
    DecodedContent content =
        plain != null
            ? DecodedContent.plain(bytes, plain.textOf(bytes))
            : DecodedContent.decode(bytes);
    return new SourceFile(
        path, content, signs, plain != null ? plain : SignOffsets.of(content.text(), signs));
  }

  public static SourceFile of(String path, String text) {
    return decode(path, text.getBytes(UTF_8));
  }

  /** The name that users see, with forward slashes. */
  public String path() {
    return path;
  }

  public String text() {
    return text;
  }

  public String text(Range range) {
    return text.substring(range.start(), range.end());
  }

  /** Where the characters {@code wanted} are in the text, in ascending order. */
  public int[] offsetsOf(Signs wanted) {
    return wanted.equals(signs)
        ? signOffsets.clone()
        : SignOffsets.of(text, wanted).signs.toArray();
  }

  /** Whether the text has a no-break space of any width. */
  public boolean hasNoBreakSpace() {
    return hasNoBreakSpace;
  }

  /** Whether the text has a {@code %}. The pass that decoded it has seen that already. */
  public boolean hasPercentSign() {
    return hasPercentSign;
  }

  /** The file as it is stored. */
  public byte[] bytes() {
    return content.bytes();
  }

  /** The binary data after {@code \x1E\x1E}, or no bytes. */
  public byte[] attachments() {
    return content.attachments();
  }

  /** The stored file after {@code edits}, which must not overlap. Every other byte stays. */
  public byte[] apply(List<Edit> edits) throws UnencodableException {
    return content.splice(edits).orElseThrow(UnencodableException::new);
  }

  /** The number of lines, counting the empty one after a final line end. */
  public int lineCount() {
    return lineStarts.length;
  }

  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The column of {@code offset}, from 1 and in code points. */
  public int columnOf(int offset) {
    int start = lineStart(lineOf(offset));
    // Counting code points far into a huge line would make many diagnostics quadratic.
    int from = Math.max(start, offset - COUNTED_COLUMNS);
    return from - start + text.codePointCount(from, offset) + 1;
  }

  /** Where {@code line} starts; for the line after the last, the end of the text. */
  public int lineStart(int line) {
    return line > lineStarts.length ? text.length() : lineStarts[line - 1];
  }

  /** Where the text of {@code line} ends, before its line end. */
  public int lineEnd(int line) {
    if (line >= lineStarts.length) {
      return text.length();
    }
    int next = lineStarts[line];
    return next > 1 && text.charAt(next - 2) == '\r' && text.charAt(next - 1) == '\n'
        ? next - 2
        : next - 1;
  }

  public String line(int line) {
    return text.substring(lineStart(line), lineEnd(line));
  }

  /** The line end that text added at {@code line} should use. */
  public String newline(int line) {
    int ended = Math.min(line, lineCount() - 1);
    return ended < 1 ? "\n" : text.substring(lineEnd(ended), lineStart(ended + 1));
  }

  public Diagnostic diagnostic(Severity severity, int offset, String message) {
    int line = lineOf(offset);
    int start = lineStart(line);
    int from = Math.max(start, offset - EXCERPT_REACH);
    int to = Math.max(offset, Math.min(lineEnd(line), offset + EXCERPT_REACH));

    return new Diagnostic(
        path, line, columnOf(offset), severity, message, text.substring(from, to), offset - from);
  }

  /** What the user should know about how the bytes were decoded. */
  public List<Diagnostic> diagnostics() {
    return content.isLegacy()
        ? List.of(
            Diagnostic.ofFile(
                path,
                Severity.WARNING,
                "not UTF-8, so read as Windows-1252; save the file as UTF-8"))
        : List.of();
  }
}
