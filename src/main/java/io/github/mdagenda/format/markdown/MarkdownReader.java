package io.github.mdagenda.format.markdown;

import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.task.DateVerdict;
import io.github.mdagenda.core.task.Include;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Offsets;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.block.BlockParser;
import io.github.mdagenda.format.markdown.block.DiagnosticCollector;
import io.github.mdagenda.format.markdown.block.FileLimit;
import io.github.mdagenda.format.markdown.expression.Expression;
import io.github.mdagenda.format.markdown.expression.ExpressionFinder;
import io.github.mdagenda.format.markdown.expression.IncludeReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Reads Markdown files in some {@link MarkdownNotation}s. Get one through {@code DocumentReaders}.
 * The {@link Prefilter} skips files that cannot hold a task, {@link BlockParser} splits the others,
 * each notation finds its tasks, and {@link MarkdownOutlineBuilder} nests them. Any text gives a
 * {@link MarkdownDocument}; what is wrong with it is in the diagnostics.
 */
public final class MarkdownReader {
  private final List<MarkdownNotation> notations;
  private final Map<Character, Checkbox.Mark> closedBoxes;

  /** Searches for the triggers of each notation, and last for those of expressions. */
  private final Prefilter prefilter;

  /**
   * All that reading a file finds.
   *
   * @param found one for each of {@code tasks}
   */
  record ParsedFile(
      List<Node> nodes,
      List<Task> tasks,
      List<FoundTask> found,
      List<Expression> expressions,
      List<Include> includes,
      List<DateVerdict> verdicts,
      List<Diagnostic> diagnostics) {

    static ParsedFile empty(List<Diagnostic> diagnostics) {
      return new ParsedFile(
          List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), diagnostics);
    }
  }

  public MarkdownReader(
      List<MarkdownNotation> notations, Map<Character, Checkbox.Mark> closedBoxes) {
    this.closedBoxes = closedBoxes;
    List<List<String>> triggers = new ArrayList<>();
    for (MarkdownNotation notation : notations) {
      triggers.add(notation.triggers());
    }
    triggers.add(ExpressionFinder.TRIGGERS);
    this.notations = List.copyOf(notations);
    this.prefilter = new Prefilter(triggers);
  }

  public MarkdownDocument read(String path, byte[] bytes) {
    return read(SourceFile.decode(path, bytes, prefilter.signs()));
  }

  public MarkdownDocument read(SourceFile source) {
    List<Offsets> triggered = search(source);
    try {
      ParsedFile result =
          mayHoldSyntax(source, triggered)
              ? read(source, triggered, false)
              : ParsedFile.empty(source.diagnostics());
      return new MarkdownDocument(source, this, result);
    } catch (FileLimit.ExceededException e) {
      return MarkdownDocument.refused(source, this, "cannot be read: " + e.getMessage());
    }
  }

  /**
   * The tasks that are found when every line counts as triggered, to check the triggers against.
   */
  public List<Task> tasksWithoutPrefilter(SourceFile source) {
    Offsets everywhere = new Offsets(source.text().length());
    IntStream.range(0, source.text().length()).forEach(everywhere::add);
    return read(source, Collections.nCopies(notations.size() + 1, everywhere), true).tasks();
  }

  boolean reads(Notation name) {
    return notations.stream().anyMatch(notation -> notation.names().contains(name));
  }

  /** Reads the file again, with every node. */
  ParsedFile whole(SourceFile source) {
    try {
      return read(source, search(source), true);
    } catch (FileLimit.ExceededException e) {
      return ParsedFile.empty(List.of());
    }
  }

  private List<Offsets> search(SourceFile source) {
    List<Offsets> triggered = prefilter.search(source);
    for (int i = 0; i < notations.size(); i++) {
      if (!notations.get(i).mayOccurIn(source, triggered.get(i))) {
        triggered.set(i, new Offsets(0));
      }
    }
    return triggered;
  }

  private boolean mayHoldSyntax(SourceFile source, List<Offsets> triggered) {
    for (int i = 0; i < notations.size(); i++) {
      if (!triggered.get(i).isEmpty()) {
        return true;
      }
    }
    return !triggered.get(notations.size()).isEmpty() && ExpressionFinder.mayOccurIn(source.text());
  }

  /** Unless {@code whole}, the result has no nodes and no verdicts. */
  private ParsedFile read(SourceFile source, List<Offsets> triggered, boolean whole) {
    DiagnosticCollector problems = new DiagnosticCollector(source, this::looksLikeTask);
    List<Block> blocks = BlockParser.of(source, problems);
    List<Expression> expressions =
        ExpressionFinder.in(source, blocks, triggered.get(notations.size()), problems);
    MarkdownFile file = new MarkdownFile(source, blocks, expressions, problems, closedBoxes, whole);
    for (int i = 0; i < notations.size(); i++) {
      file.add(notations.get(i).read(file, triggered.get(i)));
    }
    MarkdownOutlineBuilder outline = new MarkdownOutlineBuilder(file, whole);
    checkLimits(outline.tasks());
    List<Include> includes = IncludeReader.in(source, expressions, problems);
    return new ParsedFile(
        outline.nodes(),
        outline.tasks(),
        outline.found(),
        expressions,
        includes,
        file.verdicts(),
        problems.all());
  }

  private boolean looksLikeTask(String line) {
    return notations.stream().anyMatch(notation -> notation.looksLikeTask(line));
  }

  private static void checkLimits(List<Task> tasks) {
    int dates = 0;
    int repeats = 0;
    for (Task task : tasks) {
      for (Timestamp timestamp : task.timestamps()) {
        dates++;
        repeats += timestamp.repeat() == null ? 0 : 1;
      }
    }
    FileLimit.DATES.check(dates);
    FileLimit.REPEATS.check(repeats);
  }
}
