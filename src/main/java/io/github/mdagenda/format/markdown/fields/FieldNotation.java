package io.github.mdagenda.format.markdown.fields;

import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.text.Offsets;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.markdown.FoundTask;
import io.github.mdagenda.format.markdown.MarkdownFile;
import io.github.mdagenda.format.markdown.MarkdownNotation;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.block.CheckboxFinder;
import io.github.mdagenda.format.markdown.block.MaskedText;
import io.github.mdagenda.format.markdown.block.TitleLines;
import io.github.mdagenda.format.markdown.block.TitleReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Checkbox tasks with the fields of Obsidian's plugins, or with one of the common ways to write
 * "due". These are one reader because people mix them on a line.
 *
 * @param switchedOn the notations whose fields count
 */
public record FieldNotation(Set<Notation> switchedOn) implements MarkdownNotation {
  @Override
  public Set<Notation> names() {
    return Set.of(
        Notation.TASKS, Notation.DATAVIEW, Notation.DUE, Notation.REMINDER, Notation.KANBAN);
  }

  @Override
  public List<String> triggers() {
    List<String> triggers =
        new ArrayList<>(
            List.of(
                "📅",
                "📆",
                "🗓",
                "⏳",
                "⌛",
                "🛫",
                "⏰",
                "scheduled::",
                "start::",
                "@due(",
                "(@",
                "t:20",
                "@{",
                "@[["));
    for (String marks : FieldScanner.AFTER_DUE) {
      triggers.add("due" + marks + ":");
      triggers.add("due" + marks + "：");
    }
    return triggers;
  }

  @Override
  public List<FoundTask> read(MarkdownFile file, Offsets triggered) {
    List<FoundTask> tasks = new ArrayList<>();
    for (Block block : triggered.isEmpty() ? List.<Block>of() : file.blocks()) {
      if (block.kind() != Block.Kind.LITERAL && triggered.anyBetween(block.start(), block.end())) {
        read(file, block).ifPresent(tasks::add);
      }
    }
    return tasks;
  }

  @Override
  public boolean looksLikeTask(String line) {
    return dateBehindBox(new MaskedText(0, line)).isPresent();
  }

  private Optional<FoundTask> read(MarkdownFile file, Block block) {
    Checkbox box = CheckboxFinder.ofAnyStatus(file.source(), block);
    List<Field> fields = box == null ? List.of() : FieldScanner.in(file.masked(block), switchedOn);
    warnOfMisplacedTasks(file, block, fields.isEmpty() ? 0 : 1);
    if (box == null || fields.isEmpty()) {
      return Optional.empty();
    }
    int titleEnd = titleEnd(file, block, box, fields);
    SourceFile source = file.source();
    Range lines =
        new Range(
            source.lineStart(source.lineOf(block.start())),
            source.lineEnd(source.lineOf(titleEnd)));
    return FieldTaskReader.read(file, block, fields, titleEnd)
        .map(
            task ->
                new FoundTask(
                    task,
                    new FieldTaskSyntax(source, task, block, box, fields, lines),
                    block,
                    FoundTask.Role.NODE,
                    source.lineOf(titleEnd)));
  }

  /** The end of the last line of the title. Lines of nothing but tags belong to it. */
  private static int titleEnd(MarkdownFile file, Block block, Checkbox box, List<Field> fields) {
    if (block.lines().size() == 1) {
      return block.end();
    }
    TitleReader titles = file.titles(block, fields.stream().map(Field::range).toList());
    int fieldsEnd = fields.get(fields.size() - 1).range().end();
    int line =
        new TitleLines(file.source(), block, titles)
            .last(CheckboxFinder.textStart(block, box), fieldsEnd, Integer.MAX_VALUE);
    while (line + 1 < block.lines().size()
        && FieldTaskReader.isOnlyTags(file.source().text(block.lines().get(line + 1)))) {
      line++;
    }
    return block.lines().get(line).end();
  }

  /** Warns of dated lines, from the index {@code first} on, whose bullet or box is malformed. */
  private void warnOfMisplacedTasks(MarkdownFile file, Block block, int first) {
    for (Range line : block.lines().subList(first, block.lines().size())) {
      dateBehindBox(
              new MaskedText(line.start(), file.masked(block).slice(line.start(), line.end())))
          .ifPresent(
              date ->
                  file.problems()
                      .warning(
                          date.range().start(),
                          "this line is not a checkbox item, so it is not a task; start it with \"- [ ] \" after a blank line"));
    }
  }

  private Optional<Field> dateBehindBox(MaskedText line) {
    return NearBox.PATTERN.matcher(line.text()).lookingAt()
        ? FieldScanner.in(line, switchedOn).stream().filter(Field::isDate).findFirst()
        : Optional.empty();
  }

  /** What people take for a checkbox. It is compiled only when a file has a field. */
  private static final class NearBox {
    static final Pattern PATTERN =
        Pattern.compile(
            "[\\s\\p{Cf}|]*+(?:(?:[-+*]|\\d{1,9}[.)])\\s*+)?\\[[ xX/]{0,3}\\](?![(\\[])");
  }
}
