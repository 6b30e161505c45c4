package io.github.mdagenda.markdown;

import static java.util.stream.Collectors.joining;

import io.github.mdagenda.text.Range;
import io.github.mdagenda.text.SourceFile;
import io.github.mdagenda.text.Strings;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns lines of a block into a title: the text without box, {@code #}, cookie or expression. */
final class Titles {
  /** Prettier's and most editors' line length. */
  private static final int WRAP_WIDTH = 80;

  private static final Pattern COOKIE = Pattern.compile("(?<!\\S)\\[(?:\\d*/\\d*|\\d*%)\\](?!\\S)");
  private static final Pattern CLOSING_HASHES = Pattern.compile(" #+$");
  private static final Pattern CELL_BORDER = Pattern.compile("(?<!\\\\)\\|");
  private static final Pattern TAG = Pattern.compile("</?[a-zA-Z][^<>]*>");

  private final SourceFile source;
  private final Block block;
  private final List<Expression> expressions;
  private @Nullable Prose prose;

  /** Reads titles in {@code block}, which {@code expressions} are written in. */
  Titles(SourceFile source, Block block, List<Expression> expressions) {
    this.source = source;
    this.block = block;
    this.expressions = expressions;
  }

  /** The title that the text from {@code start} to {@code end} makes. */
  String between(int start, int end) {
    String title = Strings.squeeze(visible(start, end));
    if (title.indexOf('[') >= 0) {
      title = Strings.squeeze(COOKIE.matcher(title).replaceAll(""));
    }
    if (block.kind() == Block.Kind.HEADING) {
      return withoutHashes(title);
    }
    if (block.kind() == Block.Kind.HTML) {
      return Strings.squeeze(TAG.matcher(title).replaceAll(" "));
    }
    return title.startsWith("|") ? cells(title) : title;
  }

  /** Whether the line after {@code line} only exists because its first word did not fit. */
  boolean wrapsAfter(int line) {
    if (line + 1 >= block.lines().size() || block.kind() == Block.Kind.HTML) {
      return false;
    }
    Range range = block.lines().get(line);
    int length = range.end() - source.lineStart(source.lineOf(range.start()));
    String next = source.text(block.lines().get(line + 1)).stripLeading();
    int word = next.indexOf(' ') < 0 ? next.length() : next.indexOf(' ');
    return length <= WRAP_WIDTH && length + 1 + word > WRAP_WIDTH && !next.startsWith("|");
  }

  private CharSequence visible(int start, int end) {
    if (prose == null) {
      prose = Prose.of(source, block);
    }
    StringBuilder text = new StringBuilder(Math.max(0, end - start));
    int next = firstEndingAfter(start);
    int at = start;
    while (at < end) {
      if (next < expressions.size() && expressions.get(next).range().start() <= at) {
        at = expressions.get(next++).range().end();
        text.append(' ');
      } else {
        char painted = prose.at(at);
        text.append(
            painted == Prose.CODE
                ? source.text().charAt(at)
                : painted == Prose.COMMENT ? ' ' : painted);
        at++;
      }
    }
    return text;
  }

  private int firstEndingAfter(int offset) {
    int low = 0;
    int high = expressions.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (expressions.get(middle).range().end() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static String withoutHashes(String title) {
    int start = 0;
    while (start < title.length() && title.charAt(start) == '#') {
      start++;
    }
    if (start < title.length() && title.charAt(start) != ' ') {
      return title;
    }
    String rest = title.substring(start);
    return (rest.endsWith("#") ? CLOSING_HASHES.matcher(rest).replaceFirst("") : rest).strip();
  }

  private static String cells(String row) {
    return CELL_BORDER
        .splitAsStream(row)
        .map(String::strip)
        .filter(cell -> !cell.isEmpty())
        .collect(joining(" · "));
  }
}
