package io.github.mdagenda.format.org;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.TextScan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a line such as {@code ** TODO [#A] Write it :work:docs:}.
 *
 * <p>A part that is missing has an empty range at the end of the part before it, so inserting a
 * blank and the part there gives a well-formed headline.
 *
 * @param line from 1
 * @param keyword empty when it has none
 * @param priority {@code A} for {@code [#A]}
 * @param title as written, with {@code COMMENT}, cookies and timestamps
 * @param tags its own, without inherited ones
 * @param priorityRange with its brackets
 * @param tagsRange with the outer colons
 */
public record Headline(
    int line,
    String keyword,
    @Nullable String priority,
    String title,
    List<String> tags,
    Range starsRange,
    Range keywordRange,
    Range priorityRange,
    Range titleRange,
    Range tagsRange) {
  static final String COMMENT = "COMMENT";

  /** The number of stars that make {@code line} a headline, or 0. Blocks are not considered. */
  public static int levelOf(SourceFile source, int line) {
    String text = source.text();
    int start = source.lineStart(line);
    int at = TextScan.skip(text, '*', start, text.length());
    return at < text.length() && text.charAt(at) == ' ' ? at - start : 0;
  }

  /** Reads {@code line}, for which {@link #levelOf} is not 0. */
  public static Headline parse(SourceFile source, int line, TodoKeywords keywords) {
    String text = source.text();
    int start = source.lineStart(line);
    Range stars = new Range(start, start + levelOf(source, line));
    int lineEnd = LineChecks.trimEnd(text, stars.end(), source.lineEnd(line));
    int tagsStart = tagsStart(text, stars.end(), lineEnd);
    int end = LineChecks.trimEnd(text, stars.end(), tagsStart);

    Range word = wordAfter(text, stars.end(), end);
    Range keyword = keywords.contains(source.text(word)) ? word : emptyAt(stars.end());
    word = wordAfter(text, keyword.end(), end);
    Range priority = isPriority(text, word) ? word : emptyAt(keyword.end());
    Range title = new Range(LineChecks.skipBlanks(text, priority.end(), end), end);
    Range tags = tagsStart < lineEnd ? new Range(tagsStart, lineEnd) : emptyAt(end);
    return new Headline(
        line,
        source.text(keyword),
        priority.end() > priority.start()
            ? text.substring(priority.start() + 2, priority.end() - 1)
            : null,
        source.text(title),
        LineChecks.split(source.text(tags), ":"),
        stars,
        keyword,
        priority,
        title,
        tags);
  }

  /** Whether a tag may hold {@code codePoint}: a letter, a digit, or one of {@code _@#%}. */
  public static boolean isTagCharacter(int codePoint) {
    int type = Character.getType(codePoint);
    return Character.isLetterOrDigit(codePoint)
        || "_@#%".indexOf(codePoint) >= 0
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.LETTER_NUMBER;
  }

  public int level() {
    return starsRange.end() - starsRange.start();
  }

  /** Whether the title starts with {@code COMMENT}, which takes its tree out of every agenda. */
  public boolean isCommented() {
    return title.startsWith(COMMENT)
        && (title.length() == COMMENT.length() || title.charAt(COMMENT.length()) == ' ');
  }

  /** The priority that Emacs ranks it by, which may also stand further on in the title. */
  public @Nullable String priorityAnywhere() {
    if (priority != null) {
      return priority;
    }
    for (int at = title.indexOf("[#"); at >= 0; at = title.indexOf("[#", at + 1)) {
      int close = Math.max(at + 3, TextScan.skipDigits(title, at + 2, title.length()));
      if (close < title.length()
          && isPriority(title, new Range(at, close + 1))
          && !Character.isLowerCase(title.charAt(at + 2))) {
        return title.substring(at + 2, close);
      }
    }
    return null;
  }

  /** Where the tags start, or {@code end} when the last word is not tags. */
  private static int tagsStart(String text, int from, int end) {
    int at = end;
    while (at > from && (text.charAt(at - 1) == ':' || isTagCharacter(text.codePointBefore(at)))) {
      at -= Character.charCount(text.codePointBefore(at));
    }
    return end - at > 2
            && text.charAt(at) == ':'
            && text.charAt(end - 1) == ':'
            && LineChecks.isBlank(text.charAt(at - 1))
        ? at
        : end;
  }

  private static boolean isPriority(String text, Range word) {
    int value = word.start() + 2;
    int close = word.end() - 1;
    return close > value
        && text.startsWith("[#", word.start())
        && text.charAt(close) == ']'
        && (TextScan.skipDigits(text, value, close) == close
            || (close == value + 1 && Character.isLetter(text.charAt(value))));
  }

  private static Range wordAfter(String text, int offset, int end) {
    int start = LineChecks.skipBlanks(text, offset, end);
    return new Range(start, LineChecks.skipWord(text, start, end));
  }

  private static Range emptyAt(int offset) {
    return new Range(offset, offset);
  }
}
