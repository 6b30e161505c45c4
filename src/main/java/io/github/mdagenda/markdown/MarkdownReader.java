package io.github.mdagenda.markdown;

import io.github.mdagenda.outline.Include;
import io.github.mdagenda.outline.Node;
import io.github.mdagenda.outline.Notation;
import io.github.mdagenda.outline.ReadOptions;
import io.github.mdagenda.outline.Timestamp;
import io.github.mdagenda.text.Diagnostic;
import io.github.mdagenda.text.Range;
import io.github.mdagenda.text.SourceFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Reads a Markdown file. Any text gives a document; what is wrong with it is in the diagnostics.
 */
public final class MarkdownReader {
  private final SourceFile source;
  private final Set<Notation> notations;
  private final Marks marks;
  private final Problems problems;
  private final Tree tree;
  private final List<Task> tasks = new ArrayList<>();

  /** The expressions that are written in each block, and the tasks that apply to each. */
  private final IdentityHashMap<Block, List<Range>> written = new IdentityHashMap<>();

  private final IdentityHashMap<Block, List<Expression>> applied = new IdentityHashMap<>();

  /** All that reading a file finds. */
  record Result(
      List<Node> nodes,
      List<Task> tasks,
      List<Expression> expressions,
      List<Include> includes,
      List<Diagnostic> diagnostics) {
    static Result empty(List<Diagnostic> diagnostics) {
      return new Result(List.of(), List.of(), List.of(), List.of(), diagnostics);
    }
  }

  private MarkdownReader(SourceFile source, Set<Notation> notations, Marks marks) {
    this.source = source;
    this.notations = notations;
    this.marks = marks;
    this.problems = new Problems(source);
    this.tree = new Tree(source);
  }

  public static MarkdownDocument read(SourceFile source, ReadOptions options) {
    Marks marks = Marks.in(source);
    try {
      Result result =
          Hints.mayHoldSyntax(source.text(), marks)
              ? new MarkdownReader(source, options.notations(), marks).read(false)
              : Result.empty(source.diagnostics());
      return new MarkdownDocument(source, options.notations(), result);
    } catch (Limit.ExceededException e) {
      return MarkdownDocument.refused(source, "cannot be read: " + e.getMessage());
    }
  }

  /** Reads the file again, with every node. */
  static Result whole(SourceFile source, Set<Notation> notations) {
    try {
      return new MarkdownReader(source, notations, Marks.in(source)).read(true);
    } catch (Limit.ExceededException e) {
      return Result.empty(List.of());
    }
  }

  /** Unless {@code whole}, the nodes lack the list items that neither are nor hold a task. */
  private Result read(boolean whole) {
    List<Block> blocks = Blocks.of(source, problems);
    List<Expression> expressions = Expressions.in(source, blocks, marks.braces(), problems);
    for (Expression expression : expressions) {
      assign(expression);
    }
    int next = 0;
    while (next < blocks.size()) {
      Block block = blocks.get(next++);
      Block planning =
          next < blocks.size() && isPlanning(block, blocks.get(next)) ? blocks.get(next) : block;
      boolean hasFields = readFields(block, planning);
      if (hasFields && !planning.equals(block) && !applied.containsKey(planning)) {
        next++;
      } else if (!hasFields && isNode(block, whole)) {
        new BlockReader(source, block, written.getOrDefault(block, List.of()), tree, problems)
            .read(applied.getOrDefault(block, List.of()), tasks);
      }
    }
    checkLimits();
    List<Include> includes = Includes.in(source, expressions, problems);
    return new Result(tree.finish(), List.copyOf(tasks), expressions, includes, problems.all());
  }

  private boolean isNode(Block block, boolean whole) {
    Bullet opened = block.opensBullet() ? block.bullet() : null;
    return block.kind() == Block.Kind.HEADING
        || (opened != null && (whole || opened.range().end() > block.end()))
        || applied.containsKey(block);
  }

  private void assign(Expression expression) {
    written.computeIfAbsent(expression.block(), block -> new ArrayList<>()).add(expression.range());
    if (expression.is(Library.AGENDA) && notations.contains(Notation.MDEXPR)) {
      Block target = expression.target();
      if (target != null && target.kind() != Block.Kind.LITERAL) {
        applied.computeIfAbsent(target, block -> new ArrayList<>()).add(expression);
      } else {
        problems.error(
            expression.range().start(),
            "this task has no title; write one before the expression or on the line above");
      }
    }
  }

  /** Under a Logseq bullet that is a heading, the planning lines are a block of their own. */
  private static boolean isPlanning(Block head, Block next) {
    return head.opensBullet()
        && head.kind() == Block.Kind.HEADING
        && next.kind() == Block.Kind.PARAGRAPH
        && !next.opensBullet()
        && Objects.equals(next.bullet(), head.bullet());
  }

  /** Reads {@code block} as a task in another tool's notation, if it is one. */
  private boolean readFields(Block block, Block planning) {
    if (block.kind() == Block.Kind.LITERAL
        || !marks.fields().anyBetween(block.start(), planning.end())) {
      return false;
    }
    Prose prose = Prose.of(source, block);
    Bullet bullet = block.opensBullet() ? block.bullet() : null;
    List<Field> fields =
        Boxes.ofAnyStatus(source, block) == null ? List.of() : Fields.in(prose, notations);
    if (fields.isEmpty() && bullet != null && notations.contains(Notation.LOGSEQ)) {
      fields = Logseq.fields(prose, Prose.of(source, planning));
    }
    boolean isTask = bullet != null && !fields.isEmpty();
    Strays.inProse(block, prose, isTask, notations, problems);
    if (bullet == null || !isTask) {
      return false;
    }
    if (applied.containsKey(block)) {
      fields.stream()
          .filter(Field::isDate)
          .forEach(
              date ->
                  problems.warning(
                      date.range().start(),
                      "this date is not read, because the task has an agenda expression; move it in there"));
      return false;
    }
    List<Range> syntax = new ArrayList<>(written.getOrDefault(block, List.of()));
    fields.forEach(field -> syntax.add(field.range()));
    syntax.sort(Comparator.comparingInt(Range::start));
    tasks.add(new BlockReader(source, block, syntax, tree, problems).read(bullet, prose, fields));
    return true;
  }

  private void checkLimits() {
    int dates = 0;
    int repeats = 0;
    for (Task task : tasks) {
      for (Timestamp timestamp : task.item().timestamps()) {
        dates++;
        repeats += timestamp.repeat() == null ? 0 : 1;
      }
    }
    Limit.DATES.check(dates);
    Limit.REPEATS.check(repeats);
  }
}
