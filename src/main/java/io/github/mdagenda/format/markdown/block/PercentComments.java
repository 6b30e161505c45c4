package io.github.mdagenda.format.markdown.block;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.TextScan;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds Obsidian's {@code %% … %%} comments, which may span blocks. Outside a vault {@code %%} is
 * mostly text, so a comment that spans lines must start a line or end one, and must be closed.
 */
final class PercentComments {
  private static final String SIGN = "%%";

  /** A {@code %%} outside code, with the text of its line, without bullet or quote marks. */
  private record Sign(int offset, Range line) {}

  private PercentComments() {}

  /** {@code blocks}, each with the comments that cover it. */
  static List<Block> mark(SourceFile source, List<Block> blocks) {
    if (!source.hasPercentSign() || !source.text().contains(SIGN)) {
      return blocks;
    }
    List<Range> comments = pair(source.text(), signs(source, blocks));
    List<Block> marked = new ArrayList<>(blocks.size());
    int first = 0;
    for (Block block : blocks) {
      while (first < comments.size() && comments.get(first).end() <= block.start()) {
        first++;
      }
      List<Range> own = new ArrayList<>();
      for (int i = first; i < comments.size() && comments.get(i).start() < block.end(); i++) {
        Range comment = comments.get(i);
        own.add(
            new Range(
                Math.max(comment.start(), block.start()), Math.min(comment.end(), block.end())));
      }
      marked.add(
          own.isEmpty() ? block : covered(block, own, comments.get(first).start() < block.start()));
    }
    return marked;
  }

  /** A heading or a bullet whose own mark is in a comment is none, just as in an HTML comment. */
  private static Block covered(Block block, List<Range> comments, boolean startsHidden) {
    boolean losesHeading = startsHidden && block.kind() == Block.Kind.HEADING;
    boolean isAllHidden =
        !block.opensBullet()
            && block.kind() == Block.Kind.PARAGRAPH
            && comments.get(0).equals(block.range());
    boolean isLikeHtml = losesHeading || isAllHidden;
    return new Block(
        isLikeHtml ? Block.Kind.HTML : block.kind(),
        isLikeHtml ? 0 : block.level(),
        block.lines(),
        block.bullet(),
        block.opensBullet() && !startsHidden,
        block.code(),
        comments,
        block.start(),
        block.end());
  }

  private static List<Sign> signs(SourceFile source, List<Block> blocks) {
    List<Sign> signs = new ArrayList<>();
    for (Block block : blocks) {
      String text = block.kind() == Block.Kind.LITERAL ? "" : MaskedText.of(source, block).text();
      for (int at = text.indexOf(SIGN); at >= 0; at = text.indexOf(SIGN, at + SIGN.length())) {
        int offset = block.start() + at;
        Range line = block.lines().get(block.lineAt(offset));
        // In HTML, a line that starts with the sign and goes on is a comment of Mermaid's.
        boolean isMermaid =
            block.kind() == Block.Kind.HTML && !endsLine(source.text(), new Sign(offset, line));
        if (!isMermaid && !text.startsWith("\\", at - 1)) {
          signs.add(new Sign(offset, line));
        }
      }
    }
    return signs;
  }

  private static List<Range> pair(String text, List<Sign> signs) {
    List<Range> comments = new ArrayList<>();
    int next = 0;
    while (next + 1 < signs.size()) {
      Sign opener = signs.get(next++);
      Sign closer = signs.get(next);
      boolean startsWord = opener.offset == 0 || Strings.isBlank(text.charAt(opener.offset - 1));
      boolean closerIsAlone =
          next + 1 == signs.size() || !signs.get(next + 1).line.equals(closer.line);
      if (opener.line.equals(closer.line)
          || isBlank(text, opener.line.start(), opener.offset)
          || (startsWord && closerIsAlone && endsLine(text, closer))) {
        comments.add(new Range(opener.offset, closer.offset + SIGN.length()));
        next++;
      }
    }
    return comments;
  }

  private static boolean endsLine(String text, Sign sign) {
    return isBlank(text, sign.offset + SIGN.length(), sign.line.end());
  }

  private static boolean isBlank(String text, int start, int end) {
    return TextScan.skipWhitespace(text, start, end) >= end;
  }
}
