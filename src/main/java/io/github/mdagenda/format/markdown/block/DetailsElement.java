package io.github.mdagenda.format.markdown.block;

import java.util.regex.Pattern;
import org.commonmark.node.HtmlBlock;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * The HTML of a {@code <details>} element. CommonMark lets it run to the next blank line; this one
 * also ends at a list or a fence, because people forget that blank line.
 */
final class DetailsElement extends AbstractBlockParser {
  private static final Pattern OPENING = Pattern.compile("(?i)</?(?:details|summary)(?:[\\s>]|$)");
  private static final Pattern LIST_OR_FENCE = Pattern.compile("(?:[-+*]|\\d{1,9}[.)])\\s|```|~~~");
  private static final Pattern VERBATIM = Pattern.compile("<pre|<!--(?!.{0,200}-->)");

  private final HtmlBlock block = new HtmlBlock();
  private boolean verbatim;

  private DetailsElement(CharSequence firstLine) {
    verbatim = VERBATIM.matcher(firstLine).find();
  }

  static @Nullable BlockStart tryStart(ParserState state) {
    return startsWith(state, OPENING)
        ? BlockStart.of(new DetailsElement(state.getLine().getContent())).atIndex(state.getIndex())
        : BlockStart.none();
  }

  @Override
  public HtmlBlock getBlock() {
    return block;
  }

  @Override
  public @Nullable BlockContinue tryContinue(ParserState state) {
    if (state.isBlank() || (!verbatim && startsWith(state, LIST_OR_FENCE))) {
      return BlockContinue.none();
    }
    verbatim |= VERBATIM.matcher(state.getLine().getContent()).find();
    return BlockContinue.atIndex(state.getIndex());
  }

  private static boolean startsWith(ParserState state, Pattern pattern) {
    CharSequence line = state.getLine().getContent();
    return state.getIndent() < 4
        && pattern.matcher(line).region(state.getNextNonSpaceIndex(), line.length()).lookingAt();
  }
}
