package io.github.mdagenda.format.markdown.block;

import io.github.mdagenda.core.text.SourceFile;
import java.util.regex.Pattern;

/**
 * Tells the lines that carry a title on after its fields from the notes below it. Only the words
 * decide, so editing a title does not turn a note into a part of it.
 */
public record TitleLines(SourceFile source, Block block, TitleReader titles) {
  private static final Pattern TAG = Pattern.compile("(?<!\\S)\\\\?#\\S++");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]");

  /** The end of a sentence, or one of Markdown's line breaks. */
  private static final Pattern CLOSED = Pattern.compile("(?:[.!?:。\\\\]|  |<br ?/?>) ?$");

  /** A comma or a word that no title ends with. */
  private static final Pattern UNFINISHED =
      Pattern.compile("(?:,|(?<!\\S)(?:an?|the|and|or|of|to|for|with|from|at|by|about|&))$");

  /** A word in lower case, unless it is a label such as "note:" or starts an address. */
  private static final Pattern MID_SENTENCE =
      Pattern.compile("\\s*+[(*_`\"]*+\\p{Ll}[^\\s:]*+(?!:)");

  /**
   * The index of a title's last line, but at most {@code limit}.
   *
   * @param start where the title starts
   * @param syntaxEnd where its last field or its expression ends
   */
  public int last(int start, int syntaxEnd, int limit) {
    int line = block.lineAt(syntaxEnd - 1);
    int last = Math.min(limit, block.lines().size() - 1);
    if (line >= last || block.kind() == Block.Kind.HTML || titles.isTable()) {
      return line;
    }
    int end = block.lines().get(line).end();
    if (titles.between(start, end).isEmpty()) {
      line++;
    } else if (!hasWords(titles.between(syntaxEnd, end))) {
      return line;
    }
    while (line < last && runsOn(line)) {
      line++;
    }
    return line;
  }

  /** Whether the sentence on the line with this index goes on in the next line. */
  public boolean runsOn(int line) {
    String text = source.line(source.lineOf(block.lines().get(line).start()));
    return !CLOSED.matcher(text).find()
        && (UNFINISHED.matcher(text.stripTrailing()).find()
            || MID_SENTENCE.matcher(source.text(block.lines().get(line + 1))).lookingAt());
  }

  private static boolean hasWords(String text) {
    return WORD.matcher(TAG.matcher(text).replaceAll("")).find();
  }
}
