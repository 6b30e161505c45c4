package io.github.mdagenda.format.markdown.block;

import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.date.DateParser;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Collects the diagnostics of one Markdown file. */
public final class DiagnosticCollector {
  private final SourceFile source;
  private final Predicate<String> looksLikeTask;
  private final List<Diagnostic> found;

  /** Collects for a caller that has no use for warnings about hidden tasks. */
  public DiagnosticCollector(SourceFile source) {
    this(source, line -> false);
  }

  /** Collects, and warns of the hidden lines that {@code looksLikeTask} accepts. */
  public DiagnosticCollector(SourceFile source, Predicate<String> looksLikeTask) {
    this.source = source;
    this.looksLikeTask = looksLikeTask;
    this.found = new ArrayList<>(source.diagnostics());
  }

  public void error(int offset, String message) {
    add(Severity.ERROR, offset, message);
  }

  public void warning(int offset, String message) {
    add(Severity.WARNING, offset, message);
  }

  public void notice(int offset, String message) {
    add(Severity.NOTICE, offset, message);
  }

  /** Reads the date {@code text}, which is at {@code offset}, and reports what is wrong with it. */
  public @Nullable When date(String text, int offset) {
    DateParser.Result result = DateParser.interpret(text);
    if (result.problem() != null) {
      add(result.when() == null ? Severity.ERROR : Severity.WARNING, offset, result.problem());
    }
    return result.when();
  }

  public List<Diagnostic> all() {
    return List.copyOf(found);
  }

  /** Warns of the tasks in a fence or a comment that is never closed, and so hides all after it. */
  void unclosed(Block block, String what) {
    int opened = source.lineOf(block.start());
    for (Range line : block.lines()) {
      if (looksLikeTask.test(source.text(line))) {
        warning(
            line.start(),
            "this task is not read, because the "
                + what
                + " on line "
                + opened
                + " is never closed");
      }
    }
  }

  private void add(Severity severity, int offset, String message) {
    found.add(source.diagnostic(severity, offset, message));
    FileLimit.PROBLEMS.check(found.size());
  }
}
