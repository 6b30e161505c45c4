package io.github.mdagenda.markdown;

import io.github.mdagenda.outline.Include;
import io.github.mdagenda.outline.Item;
import io.github.mdagenda.outline.Notation;
import io.github.mdagenda.outline.ReadOptions;
import io.github.mdagenda.text.SourceFile;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Reads a Markdown file. Any text gives a document; what is wrong with it is in the diagnostics.
 */
public final class MarkdownReader {
  private MarkdownReader() {}

  public static MarkdownDocument read(SourceFile source, ReadOptions options) {
    Problems problems = new Problems(source);
    List<Block> blocks = Blocks.of(source);
    List<Expression> expressions = Expressions.in(source, blocks, problems);
    IdentityHashMap<Block, List<Expression>> written = new IdentityHashMap<>();
    IdentityHashMap<Block, List<Expression>> tasks = new IdentityHashMap<>();
    for (Expression expression : expressions) {
      written.computeIfAbsent(expression.block(), block -> new ArrayList<>()).add(expression);
      if (expression.is(Library.AGENDA) && options.notations().contains(Notation.MDEXPR)) {
        Block target = expression.target();
        boolean hasText = target != null && target.kind() != Block.Kind.LITERAL;
        if (hasText) {
          tasks.computeIfAbsent(target, block -> new ArrayList<>()).add(expression);
        } else {
          problems.error(
              expression.range().start(),
              "this task has no title; write one before the expression or on the line above");
        }
      }
    }
    Tree tree = new Tree(source);
    List<Item> items = new ArrayList<>();
    for (Block block : blocks) {
      if (block.opensBullet() || block.kind() == Block.Kind.HEADING || tasks.containsKey(block)) {
        BlockReader reader =
            new BlockReader(source, block, written.getOrDefault(block, List.of()), tree, problems);
        items.addAll(reader.read(tasks.getOrDefault(block, List.of())));
      }
    }
    List<Include> includes = Includes.in(source, expressions, problems);
    return new MarkdownDocument(
        source, tree.finish(), List.copyOf(items), includes, problems.all(), expressions);
  }
}
