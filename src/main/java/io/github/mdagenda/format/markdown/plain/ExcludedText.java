package io.github.mdagenda.format.markdown.plain;

import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.markdown.FoundTask;
import io.github.mdagenda.format.markdown.MarkdownFile;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.block.Bullet;
import io.github.mdagenda.format.markdown.block.MaskedText;
import io.github.mdagenda.format.markdown.expression.Library;
import java.util.BitSet;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parts of a file that are not read for plain dates, each with its reason. */
final class ExcludedText {
  private static final String IGNORE = "mdagenda-ignore";
  private static final Pattern COMMENT = Pattern.compile("<!--\\s*+" + IGNORE + "(-file)?\\s*+-->");

  private final SourceFile source;
  private final BitSet ignoredLines = new BitSet();
  private final BitSet notationLines = new BitSet();

  ExcludedText(MarkdownFile file) {
    this.source = file.source();
    boolean hasComments = source.text().contains(IGNORE);
    for (int i = 0; i < file.blocks().size(); i++) {
      Block block = file.blocks().get(i);
      for (FoundTask found : file.tasksIn(block)) {
        boolean isWholeBlock = found.role() == FoundTask.Role.NODE;
        notationLines.set(
            found.task().line(),
            Math.max(found.task().lastLine(), isWholeBlock ? source.lineOf(block.end()) : 0) + 1);
      }
      if (hasComments && block.kind() != Block.Kind.LITERAL) {
        readComments(file, i);
      }
    }
    file.expressions().stream()
        .filter(expression -> expression.is(Library.AGENDA))
        .forEach(expression -> mark(notationLines, expression.range()));
    for (Diagnostic problem : file.problems().all()) {
      notationLines.set(
          problem.line(), notationLines.get(problem.line()) || !problem.excerpt().isEmpty());
    }
  }

  /** Why the text at {@code offset} is not read, if it is not. */
  Optional<String> reason(int offset) {
    int line = source.lineOf(offset);
    if (ignoredLines.get(line)) {
      return Optional.of("an " + IGNORE + " comment covers it");
    }
    return notationLines.get(line)
        ? Optional.of("its line is in a notation, which alone reads it")
        : Optional.empty();
  }

  private void readComments(MarkdownFile file, int index) {
    Block block = file.blocks().get(index);
    MaskedText masked = file.masked(block);
    Matcher comment = COMMENT.matcher(source.text()).region(block.start(), block.end());
    while (comment.find()) {
      if (masked.at(comment.start()) != MaskedText.COMMENT) {
        continue;
      }
      Range line = block.lines().get(block.lineAt(comment.start()));
      boolean isAlone =
          masked.slice(line.start(), line.end()).replace(MaskedText.COMMENT, ' ').isBlank();
      if (comment.group(1) != null) {
        ignoredLines.set(1, source.lineCount() + 1);
      } else if (!isAlone) {
        mark(ignoredLines, line);
      } else if (line.end() < block.end()) {
        mark(ignoredLines, new Range(line.end(), block.end()));
      } else if (index + 1 < file.blocks().size()) {
        mark(ignoredLines, wholeBlock(file.blocks().get(index + 1), comment.end()));
      }
    }
  }

  /** {@code next} with the whole of the list that it begins after the offset {@code comment}. */
  private static Range wholeBlock(Block next, int comment) {
    Bullet bullet = next.opensBullet() ? next.bullet() : null;
    if (bullet == null) {
      return next.range();
    }
    return bullet.list().start() >= comment ? bullet.list() : bullet.range();
  }

  private void mark(BitSet lines, Range range) {
    lines.set(source.lineOf(range.start()), source.lineOf(range.end()) + 1);
  }
}
