package io.github.mdagenda.format.markdown.logseq;

import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.text.Offsets;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.format.markdown.FoundTask;
import io.github.mdagenda.format.markdown.MarkdownFile;
import io.github.mdagenda.format.markdown.MarkdownNotation;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.block.MaskedText;
import io.github.mdagenda.format.markdown.fields.Field;
import io.github.mdagenda.format.markdown.fields.FieldTaskReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Logseq's bullets, which have {@code SCHEDULED:} or {@code DEADLINE:} under their title. */
public final class LogseqNotation implements MarkdownNotation {
  @Override
  public Set<Notation> names() {
    return Set.of(Notation.LOGSEQ);
  }

  @Override
  public List<String> triggers() {
    return List.of("SCHEDULED:", "DEADLINE:");
  }

  @Override
  public List<FoundTask> read(MarkdownFile file, Offsets triggered) {
    List<FoundTask> tasks = new ArrayList<>();
    List<Block> blocks = triggered.isEmpty() ? List.of() : file.blocks();
    int next = 0;
    while (next < blocks.size()) {
      Block block = blocks.get(next++);
      boolean isApart = next < blocks.size() && isPlanning(block, blocks.get(next));
      Block planning = isApart ? blocks.get(next) : block;
      if (block.kind() != Block.Kind.LITERAL
          && triggered.anyBetween(block.start(), planning.end())
          && read(file, block, planning, tasks)
          && isApart) {
        next++;
      }
    }
    return tasks;
  }

  @Override
  public boolean looksLikeTask(String line) {
    return LogseqScanner.startsWithPlanning(line);
  }

  /** Reads the bullet that opens with {@code block}, and returns whether it has dates. */
  private boolean read(MarkdownFile file, Block block, Block planning, List<FoundTask> tasks) {
    if (file.tasksIn(block).stream()
        .anyMatch(found -> found.task().notation() != Notation.MDEXPR)) {
      return false;
    }
    MaskedText head = file.masked(block);
    List<Field> fields =
        block.opensBullet() ? LogseqScanner.fields(head, file.masked(planning)) : List.of();
    if (fields.isEmpty()) {
      for (Range line : block.lines()) {
        if (looksLikeTask(head.slice(line.start(), line.end()))) {
          file.problems()
              .warning(
                  line.start(),
                  "this date is not read; it belongs on the line under a bullet's title");
        }
      }
      return false;
    }
    FieldTaskReader.read(file, block, fields, LogseqScanner.titleEnd(head))
        .map(
            task ->
                new FoundTask(
                    task,
                    new LogseqSyntax(file.source(), task, block, fields),
                    block,
                    FoundTask.Role.NODE))
        .ifPresent(tasks::add);
    return true;
  }

  /** Under a bullet that is a heading, the planning lines are a block of their own. */
  private static boolean isPlanning(Block head, Block next) {
    return head.opensBullet()
        && head.kind() == Block.Kind.HEADING
        && next.kind() == Block.Kind.PARAGRAPH
        && !next.opensBullet()
        && Objects.equals(next.bullet(), head.bullet());
  }
}
