package io.github.mdagenda.format.markdown;

import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.task.DateVerdict;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.block.CheckboxFinder;
import io.github.mdagenda.format.markdown.block.DiagnosticCollector;
import io.github.mdagenda.format.markdown.block.MaskedText;
import io.github.mdagenda.format.markdown.block.TitleReader;
import io.github.mdagenda.format.markdown.expression.Expression;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A Markdown file while its notations read it, one after another. */
public final class MarkdownFile {
  private final SourceFile source;
  private final List<Block> blocks;
  private final List<Expression> expressions;
  private final DiagnosticCollector problems;
  private final IdentityHashMap<Block, List<Range>> expressionsByBlock = new IdentityHashMap<>();
  private final IdentityHashMap<Block, List<FoundTask>> tasksByBlock = new IdentityHashMap<>();
  private final List<DateVerdict> verdicts = new ArrayList<>();
  private final Map<Character, Checkbox.Mark> closedBoxes;
  private final boolean explains;
  private @Nullable Block lastMasked;
  private MaskedText masked = new MaskedText(0, "");

  MarkdownFile(
      SourceFile source,
      List<Block> blocks,
      List<Expression> expressions,
      DiagnosticCollector problems,
      Map<Character, Checkbox.Mark> closedBoxes,
      boolean explains) {
    this.closedBoxes = closedBoxes;
    this.explains = explains;
    this.source = source;
    this.blocks = blocks;
    this.expressions = expressions;
    this.problems = problems;
    for (Expression expression : expressions) {
      expressionsByBlock
          .computeIfAbsent(expression.block(), block -> new ArrayList<>())
          .add(expression.range());
    }
  }

  public SourceFile source() {
    return source;
  }

  public List<Block> blocks() {
    return blocks;
  }

  public List<Expression> expressions() {
    return expressions;
  }

  public DiagnosticCollector problems() {
    return problems;
  }

  /** The box that {@code block} starts with, unless it has a custom status that is open. */
  public @Nullable Checkbox box(Block block) {
    Checkbox declared = declaredBox(block);
    return declared != null ? declared : CheckboxFinder.of(source, block);
  }

  /** The box that {@code block} starts with, whatever its status. */
  public @Nullable Checkbox boxOfAnyStatus(Block block) {
    Checkbox declared = declaredBox(block);
    return declared != null ? declared : CheckboxFinder.ofAnyStatus(source, block);
  }

  private @Nullable Checkbox declaredBox(Block block) {
    Checkbox box = closedBoxes.isEmpty() ? null : CheckboxFinder.ofAnyStatus(source, block);
    if (box == null) {
      return null;
    }
    Checkbox.Mark mark = closedBoxes.get(source.text().charAt(box.offset()));
    return mark == null ? null : new Checkbox(mark, box.offset());
  }

  /** The tasks that earlier notations found in {@code block}, or with null in the front matter. */
  public List<FoundTask> tasksIn(@Nullable Block block) {
    return tasksByBlock.getOrDefault(block, List.of());
  }

  /** Whether an earlier notation has found a task in {@code block}. */
  public boolean isTaken(Block block) {
    return tasksByBlock.containsKey(block);
  }

  /** The text of {@code block} without its code and comments. */
  @SuppressWarnings("ReferenceEquality") // Comparing two blocks would take as long as masking one.
  public MaskedText masked(Block block) {
    if (block != lastMasked) {
      masked = MaskedText.of(source, block);
      lastMasked = block;
    }
    return masked;
  }

  /** Reads titles in {@code block}, leaving out its expressions and the ranges {@code syntax}. */
  public TitleReader titles(Block block, List<Range> syntax) {
    List<Range> hidden = expressionsByBlock.getOrDefault(block, List.of());
    if (!syntax.isEmpty()) {
      hidden = new ArrayList<>(hidden);
      hidden.addAll(syntax);
      hidden.sort(Comparator.comparingInt(Range::start));
    }
    return new TitleReader(source, block, hidden);
  }

  /**
   * Builds a task, which a ticked or cancelled {@code box} finishes.
   *
   * @param start an offset on the first line of its title
   * @param last the last piece of its syntax
   */
  public Task complete(
      Task.Builder builder, @Nullable Checkbox box, int start, String title, Range last) {
    if (box != null && box.mark() == Checkbox.Mark.TICKED) {
      builder.status(Task.Status.DONE);
    } else if (box != null && box.mark() == Checkbox.Mark.CANCELLED) {
      builder.status(Task.Status.CANCELLED);
    }
    if (title.isEmpty()) {
      problems.warning(last.start(), "this task has no title; write one before it");
    }
    return builder.build(
        source.path(), source.lineOf(start), source.lineOf(last.end() - 1), title, List.of());
  }

  /** Records what became of a date-like text. */
  public void explain(DateVerdict verdict) {
    if (explains) {
      verdicts.add(verdict);
    }
  }

  /** Whether verdicts are kept. The first reading of a file needs only its tasks. */
  public boolean explains() {
    return explains;
  }

  /** The verdicts so far, in the order of the file. */
  public List<DateVerdict> verdicts() {
    return verdicts.isEmpty()
        ? List.of()
        : verdicts.stream()
            .sorted(Comparator.comparingInt(verdict -> verdict.range().start()))
            .toList();
  }

  /** Records one notation's tasks. Those of a block stay in the order of their lines. */
  void add(List<FoundTask> more) {
    for (FoundTask found : more) {
      List<FoundTask> tasks =
          tasksByBlock.computeIfAbsent(found.block(), block -> new ArrayList<>(1));
      int index = tasks.size();
      while (index > 0 && tasks.get(index - 1).task().line() > found.task().line()) {
        index--;
      }
      tasks.add(index, found);
    }
  }
}
