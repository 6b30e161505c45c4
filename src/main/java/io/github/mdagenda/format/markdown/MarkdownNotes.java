package io.github.mdagenda.format.markdown;

import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.block.Bullet;
import io.github.mdagenda.format.markdown.block.TitleLines;
import io.github.mdagenda.format.markdown.block.TitleReader;
import io.github.mdagenda.format.markdown.expression.Expression;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Finds the prose below a task's title, in its list item or under its heading. */
final class MarkdownNotes {
  /** Logseq's planning, clocks, drawer marks and properties. */
  private static final Pattern NOT_PROSE =
      Pattern.compile("(?:SCHEDULED|DEADLINE|CLOCK):|:[A-Z]++:\\s*+$|[\\w-]{1,40}::(?!\\S)");

  private final SourceFile source;
  private final List<Block> blocks;
  private final List<Range> expressions;
  private final Map<Integer, Integer> indexByStart = new HashMap<>();
  private final BitSet taskLines = new BitSet();

  MarkdownNotes(
      SourceFile source, List<Block> blocks, List<FoundTask> tasks, List<Expression> expressions) {
    this.source = source;
    this.blocks = blocks;
    this.expressions = expressions.stream().map(Expression::range).toList();
    for (int i = 0; i < blocks.size(); i++) {
      indexByStart.put(blocks.get(i).start(), i);
    }
    for (FoundTask found : tasks) {
      // A plain date in a sentence leaves that sentence a note.
      if (found.task().notation() != Notation.PLAIN) {
        taskLines.set(found.task().line(), found.lastLine() + 1);
      }
    }
  }

  /** The notes of a task. One that is only a line or a row of its block has none. */
  List<Range> of(FoundTask found) {
    Block head = found.block();
    if (head == null || found.role() == FoundTask.Role.LINE) {
      return List.of();
    }
    List<Range> notes = new ArrayList<>();
    int first = indexByStart.getOrDefault(head.start(), blocks.size());
    int lastLine = lastLine(found, head);
    for (int i = first; i < blocks.size() && (i == first || isBelow(head, blocks.get(i))); i++) {
      Block block = blocks.get(i);
      if (block.kind() == Block.Kind.PARAGRAPH && Objects.equals(block.bullet(), head.bullet())) {
        addProse(block, lastLine, notes);
      }
    }
    return notes;
  }

  /** The title of a plain date is its sentence, which may be wrapped below the date. */
  private int lastLine(FoundTask found, Block head) {
    if (found.task().notation() != Notation.PLAIN) {
      return found.lastLine();
    }
    TitleLines lines = new TitleLines(source, head, new TitleReader(source, head, expressions));
    int line = head.lineAt(source.lineEnd(found.lastLine()));
    while (line + 1 < head.lines().size() && lines.runsOn(line)) {
      line++;
    }
    return source.lineOf(head.lines().get(line).start());
  }

  private static boolean isBelow(Block head, Block block) {
    Bullet bullet = head.bullet();
    boolean isInside = bullet == null || bullet.range().contains(block.start());
    return isInside && (head.opensBullet() || block.kind() != Block.Kind.HEADING);
  }

  private void addProse(Block block, int afterLine, List<Range> notes) {
    TitleReader visible = new TitleReader(source, block, expressions);
    for (Range line : block.lines()) {
      int number = source.lineOf(line.start());
      String text = source.text(line).stripLeading();
      if (number > afterLine
          && !taskLines.get(number)
          && !NOT_PROSE.matcher(text).lookingAt()
          && !visible.between(line.start(), line.end()).isEmpty()) {
        notes.add(new Range(line.end() - text.length(), line.end()));
      }
    }
  }
}
