package io.github.mdagenda.format.markdown.expression;

import io.github.mdagenda.core.text.Offsets;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.TextScan;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.block.DiagnosticCollector;
import io.github.mdagenda.format.markdown.block.MaskedText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a file's expressions, and the line that each applies to. */
public final class ExpressionFinder {
  /** Every expression has one of these, even a malformed one. */
  public static final List<String> TRIGGERS = List.of("{", "}");

  private final SourceFile source;
  private final List<Expression> found = new ArrayList<>();

  /** The latest line of text met so far. */
  private @Nullable Block above;

  private int aboveLine;

  private ExpressionFinder(SourceFile source) {
    this.source = source;
  }

  /** Whether {@code text} may hold an expression, even a malformed one. It errs towards yes. */
  public static boolean mayOccurIn(String text) {
    if (text.contains("}$") || text.contains("}\\$")) {
      return true;
    }
    for (int open = text.indexOf('{'); open >= 0; open = text.indexOf('{', open + 1)) {
      int end = TextScan.findEither(text, '{', '}', open + 1, text.length());
      if (end - open > Library.TODO.length() && mayBeMeant(text.substring(open + 1, end))) {
        return true;
      }
    }
    return false;
  }

  /** The expressions of {@code blocks}, given the offsets of the file's {@link #TRIGGERS}. */
  public static List<Expression> in(
      SourceFile source, List<Block> blocks, Offsets braces, DiagnosticCollector problems) {
    List<Braces> candidates = candidates(source, blocks, braces);
    if (candidates.isEmpty()) {
      return List.of();
    }
    CommandResolver commands =
        new CommandResolver(new CommandTable(candidates, problems), problems);
    ExpressionFinder expressions = new ExpressionFinder(source);
    int next = 0;
    List<CommandResolver.CommandCall> calls = new ArrayList<>();
    for (Block block : blocks) {
      calls.clear();
      while (next < candidates.size() && candidates.get(next).range().end() <= block.end()) {
        CommandResolver.CommandCall call = commands.resolve(candidates.get(next++));
        if (call != null) {
          calls.add(call);
        }
      }
      expressions.place(block, calls);
    }
    return List.copyOf(expressions.found);
  }

  private static boolean mayBeMeant(String inside) {
    for (String command : Library.BUILT_IN) {
      if (inside.contains(command)) {
        return true;
      }
    }
    return MalformedExpressions.isPlainlyTask(inside);
  }

  private static List<Braces> candidates(SourceFile source, List<Block> blocks, Offsets braces) {
    List<Braces> candidates = new ArrayList<>();
    int nextBrace = -1;
    for (Block block : blocks) {
      nextBrace = nextBrace < block.start() ? braces.firstFrom(block.start()) : nextBrace;
      if (block.kind() != Block.Kind.LITERAL && nextBrace < block.end()) {
        Braces.find(block, MaskedText.of(source, block), candidates);
      }
    }
    return candidates;
  }

  private void place(Block block, List<CommandResolver.CommandCall> calls) {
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
        CommandResolver.CommandCall call = calls.get(next++);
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
  private boolean[] linesWithText(Block block, List<CommandResolver.CommandCall> calls) {
    boolean[] hasText = new boolean[block.lines().size()];
    hasText[0] = block.opensBullet();
    if (hasText[0] && hasText.length == 1) {
      return hasText;
    }
    MaskedText masked = MaskedText.of(source, block);
    int next = 0;
    int at = block.range().start();
    int end = block.range().end();
    while (at < end) {
      if (next < calls.size() && calls.get(next).braces().range().start() <= at) {
        at = Math.max(at, calls.get(next++).braces().range().end());
      } else if (Strings.isBlank(masked.at(at))
          || masked.at(at) == MaskedText.COMMENT
          || masked.at(at) == '|') {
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
