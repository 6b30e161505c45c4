package io.github.mdagenda.markdown;

import io.github.mdagenda.text.Offsets;
import io.github.mdagenda.text.SourceFile;
import io.github.mdagenda.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a file's expressions, and the line that each applies to. */
final class Expressions {
  private final SourceFile source;
  private final List<Expression> found = new ArrayList<>();

  /** The latest line of text met so far. */
  private @Nullable Block above;

  private int aboveLine;

  private Expressions(SourceFile source) {
    this.source = source;
  }

  static List<Expression> in(
      SourceFile source, List<Block> blocks, Offsets braces, Problems problems) {
    List<Braces> candidates = candidates(source, blocks, braces);
    if (candidates.isEmpty()) {
      return List.of();
    }
    Commands commands = new Commands(new Libraries(candidates, problems), problems);
    Expressions expressions = new Expressions(source);
    int next = 0;
    for (Block block : blocks) {
      List<Commands.Call> calls = new ArrayList<>();
      while (next < candidates.size() && candidates.get(next).range().end() <= block.end()) {
        Commands.Call call = commands.resolve(candidates.get(next++));
        if (call != null) {
          calls.add(call);
        }
      }
      expressions.place(block, calls);
    }
    return List.copyOf(expressions.found);
  }

  private static List<Braces> candidates(SourceFile source, List<Block> blocks, Offsets braces) {
    List<Braces> candidates = new ArrayList<>();
    for (Block block : blocks) {
      if (block.kind() != Block.Kind.LITERAL && braces.anyBetween(block.start(), block.end())) {
        Braces.find(block, Prose.of(source, block), candidates);
      }
    }
    return candidates;
  }

  private void place(Block block, List<Commands.Call> calls) {
    if (calls.isEmpty() && block.kind() != Block.Kind.HTML) {
      above = block;
      aboveLine = block.lines().size() - 1;
      return;
    }
    boolean[] hasText = linesWithText(block, calls);
    int next = 0;
    for (int line = 0; line < hasText.length; line++) {
      if (hasText[line]) {
        above = block;
        aboveLine = line;
      }
      while (next < calls.size()
          && block.lineAt(calls.get(next).braces().range().start()) == line) {
        Commands.Call call = calls.get(next++);
        found.add(
            new Expression(
                call.braces().range(),
                call.command(),
                call.library(),
                call.arguments(),
                call.argumentsStart(),
                block,
                above,
                aboveLine));
      }
    }
  }

  /** Which lines have more than expressions, comments and the borders of cells. A bullet counts. */
  private boolean[] linesWithText(Block block, List<Commands.Call> calls) {
    boolean[] hasText = new boolean[block.lines().size()];
    hasText[0] = block.opensBullet();
    if (hasText[0] && hasText.length == 1) {
      return hasText;
    }
    Prose prose = Prose.of(source, block);
    int next = 0;
    int at = block.range().start();
    int end = block.range().end();
    while (at < end) {
      if (next < calls.size() && calls.get(next).braces().range().start() <= at) {
        at = Math.max(at, calls.get(next++).braces().range().end());
      } else if (Strings.isBlank(prose.at(at))
          || prose.at(at) == Prose.COMMENT
          || prose.at(at) == '|') {
        at++;
      } else {
        int line = block.lineAt(at);
        hasText[line] = true;
        at = Math.max(at + 1, block.lines().get(line).end());
      }
    }
    return hasText;
  }
}
