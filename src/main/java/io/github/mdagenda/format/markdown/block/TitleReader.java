package io.github.mdagenda.format.markdown.block;

import static java.util.stream.Collectors.joining;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SortedLists;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.TextScan;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns lines of a block into a title: the text without box, {@code #}, cookie or expression. */
public final class TitleReader {
  /** The line length at which Prettier and most editors wrap. */
  private static final int WRAP_WIDTH = 80;

  /** The longest title, in UTF-16 units. */
  public static final int LONGEST = 1000;

  /** An Org-style {@code [2/5]} or {@code [40%]} that is not part of a word or a link. */
  public static final Pattern COOKIE =
      Pattern.compile("(?<!\\S)\\\\?\\[(\\d{0,9}/\\d{0,9}|\\d{0,3}%)\\](?![^\\s.,;])");

  private static final int BOX = "[ ]".length();

  private final SourceFile source;
  private final Block block;
  private final List<Range> syntax;
  private @Nullable MaskedText masked;
  private @Nullable Boolean table;

  /** Reads titles in {@code block}, leaving out the ordered ranges {@code syntax}. */
  public TitleReader(SourceFile source, Block block, List<Range> syntax) {
    this.source = source;
    this.block = block;
    this.syntax = syntax;
  }

  /** The title that the text from {@code start} to {@code end} makes. */
  public String between(int start, int end) {
    return Strings.shorten(whole(start, end), LONGEST);
  }

  private String whole(int start, int end) {
    String title = plain(start, end);
    if (title == null) {
      title = TitleGaps.close(visible(start, end));
    }
    if (mayHoldCookie(title)) {
      title = Strings.squeeze(COOKIE.matcher(title).replaceAll(""));
    }
    if (block.kind() == Block.Kind.HEADING) {
      return withoutHashes(title);
    }
    if (block.kind() == Block.Kind.HTML) {
      return Strings.squeeze(title.replaceAll("</?[a-zA-Z][^<>]*>", " "));
    }
    return title.indexOf('|') >= 0 && isTable() ? cells(title) : title;
  }

  /** Whether {@link #COOKIE} may match, which is far quicker to tell. */
  public static boolean mayHoldCookie(String title) {
    for (int at = title.indexOf('[');
        at >= 0 && at + 1 < title.length();
        at = title.indexOf('[', at + 1)) {
      if ("0123456789/%".indexOf(title.charAt(at + 1)) >= 0) {
        return true;
      }
    }
    return false;
  }

  boolean isTable() {
    if (table == null) {
      table =
          block.lines().stream()
              .map(source::text)
              .anyMatch(
                  line ->
                      line.indexOf('|') >= 0
                          && line.indexOf('-') >= 0
                          && line.matches("[-|:\\s]++"));
    }
    return table;
  }

  /** Whether the line after {@code line} only exists because its first word did not fit. */
  public boolean wrapsAfter(int line) {
    if (line + 1 >= block.lines().size() || block.kind() == Block.Kind.HTML) {
      return false;
    }
    Range range = block.lines().get(line);
    int length = range.end() - source.lineStart(source.lineOf(range.start()));
    if (length > WRAP_WIDTH) {
      return false;
    }
    String next = source.text(block.lines().get(line + 1)).stripLeading();
    int word = next.indexOf(' ') < 0 ? next.length() : next.indexOf(' ');
    return length + 1 + word > WRAP_WIDTH && !isTable();
  }

  /** The index of the last line that {@code first} wraps onto, but at most {@code limit}. */
  public int lastWrappedLine(int first, int limit) {
    int line = first;
    while (line < limit && wrapsAfter(line)) {
      line++;
    }
    return line;
  }

  /** Most titles are the plain text of one line, up to their expression. Null for any other. */
  private @Nullable String plain(int start, int end) {
    boolean endsInSyntax = syntax.size() == 1 && syntax.get(0).end() == end;
    if (block.lines().size() > 1
        || !(syntax.isEmpty() || endsInSyntax)
        || start - block.start() > BOX
        || !block.comments().isEmpty()) {
      return null;
    }
    String text = source.text();
    int to = endsInSyntax ? syntax.get(0).start() : end;
    int from = TextScan.skip(text, ' ', start, to);
    while (to > from && text.charAt(to - 1) == ' ') {
      to--;
    }
    boolean isPlain =
        from < to
            && !(endsInSyntax && TitleGaps.mayDangle(text.charAt(to - 1)))
            && isTidy(text, from, to);
    return isPlain ? text.substring(from, to) : null;
  }

  /** Whether this part of {@code text} has nothing to mask and nothing to squeeze. */
  private static boolean isTidy(String text, int from, int to) {
    char before = 0;
    for (int at = from; at < to; at++) {
      char c = text.charAt(at);
      if (c < ' ' || c == '\u00a0' || (c == ' ' && before == ' ') || (c == '!' && before == '<')) {
        return false;
      }
      before = c;
    }
    return true;
  }

  private String visible(int start, int end) {
    int first = SortedLists.countLeading(syntax, range -> range.end() <= start);
    if (masked == null) {
      masked = MaskedText.of(source, block);
    }
    StringBuilder text = new StringBuilder(Math.max(0, end - start));
    int at = start;
    for (int next = first; next < syntax.size() && syntax.get(next).start() < end; next++) {
      Range hidden = syntax.get(next);
      text.append(masked.unmasked(source, at, Math.max(at, hidden.start()))).append(TitleGaps.GAP);
      at = Math.max(at, hidden.end());
    }
    return at < end ? text.append(masked.unmasked(source, at, end)).toString() : text.toString();
  }

  private static String withoutHashes(String title) {
    int start = TextScan.skip(title, '#', 0, title.length());
    if (start < title.length() && title.charAt(start) != ' ') {
      return title;
    }
    String rest =
        title.substring(title.endsWith("#") ? start : Math.min(start + 1, title.length()));
    return (rest.endsWith("#") ? rest.replaceFirst(" #++$", "") : rest).strip();
  }

  private static String cells(String row) {
    return Pattern.compile("(?<!\\\\)\\|")
        .splitAsStream(row)
        .map(String::strip)
        .filter(cell -> !cell.isEmpty())
        .collect(joining(" · "));
  }
}
