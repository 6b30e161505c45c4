package io.github.mdagenda.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.core.agenda.DefaultView;
import io.github.mdagenda.core.task.CannotEditException;
import io.github.mdagenda.core.task.DateVerdict;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.UnencodableException;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.edit.upkeep.Upkeep;
import io.github.mdagenda.format.DocumentReaders;
import io.github.mdagenda.view.report.DiagnosticReport;
import io.github.mdagenda.workspace.files.FileTree;
import java.time.LocalDateTime;
import java.util.List;

/** What must hold for a file of any bytes. */
final class Invariants {
  private static final String BOX = "\\[.\\]";
  private static final LocalDateTime NOW = LocalDateTime.parse("2026-02-10T12:00");
  private static final Upkeep.Options OPTIONS =
      new Upkeep.Options(true, true, (document, target) -> !FileTree.isOffLimits(target));

  private final String path;
  private final ReadOptions options;

  private Invariants(String path, ReadOptions options) {
    this.path = path;
    this.options = options;
  }

  static void check(String path, byte[] bytes) {
    new Invariants(path, ReadOptions.DEFAULT).check(bytes);
  }

  /** Checks a Markdown file with plain dates on, which must leave every other task as it was. */
  static void checkWithPlainDates(String path, byte[] bytes) {
    Document document = new Invariants(path, ReadOptions.DEFAULT.with(Notation.PLAIN)).check(bytes);
    assertThat(document.tasks().stream().filter(task -> task.notation() != Notation.PLAIN))
        .containsExactlyElementsOf(DocumentReaders.read(path, bytes, ReadOptions.DEFAULT).tasks());
    for (DateVerdict verdict : document.dateVerdicts()) {
      assertThat(document.source().text(verdict.range())).isNotBlank();
      assertThat(verdict.reason()).isNotBlank();
    }
  }

  private Document check(byte[] bytes) {
    Document document = read(bytes);
    assertThat(document.source().bytes()).isEqualTo(bytes);
    for (Task task : document.tasks()) {
      assertThat(task.line()).isBetween(1, task.lastLine());
      assertThat(task.lastLine()).isLessThanOrEqualTo(document.source().lineCount());
    }
    DefaultView.entries(document.tasks(), NOW.toLocalDate());
    updatingTwiceEqualsOnce(document);
    document.tasks().stream()
        .filter(task -> !task.isDone())
        .limit(3)
        .forEach(task -> canBeFinished(document, task));
    document.tasks().stream()
        .filter(task -> task.notation() == Notation.PLAIN && !task.isDone())
        .limit(3)
        .forEach(task -> movesOrRefuses(document, task));
    return document;
  }

  private void updatingTwiceEqualsOnce(Document document) {
    Upkeep first = Upkeep.of(Documents.of(document), OPTIONS);
    DiagnosticReport.of(first.diagnostics());
    byte[] once = first.contents().get(document.path());
    if (once != null) {
      Document updated = read(once);
      assertThat(Upkeep.of(Documents.of(updated), OPTIONS).contents())
          .as("a second update")
          .doesNotContainKey(document.path());
      assertThat(updated.tasks()).hasSameSizeAs(document.tasks());
    }
  }

  private void canBeFinished(Document document, Task task) {
    try {
      List<Edit> edits =
          document.syntaxOf(task).finish(task.currentOccurrence(NOW.toLocalDate()), NOW);
      if (task.notation() == Notation.PLAIN) {
        // Only boxes are ticked, so a plain date with no box gets no edit.
        assertThat(Edit.apply(document.source().text(), edits).replaceAll(BOX, "[]"))
            .isEqualTo(document.source().text().replaceAll(BOX, "[]"));
      } else if (task.notation() != Notation.ORG) {
        assertThat(edits).as("the edits that finish %s", task).isNotEmpty();
      }
      read(document.source().apply(edits));
    } catch (UsageException refused) {
      assertThat(refused).hasMessageContaining("has no done keyword");
    } catch (CannotEditException refused) {
      assertThat(refused).hasMessageContaining("cannot be read, and finishing would end it");
      // Only in mdexpr can one date's repeat be read, and come to its end, while another's is not.
      assertThat(!task.repeats() || task.notation() == Notation.MDEXPR).as("%s", task).isTrue();
    } catch (UnencodableException refused) {
      assertThat(document.source().diagnostics()).as("the warning about Windows-1252").isNotEmpty();
    }
  }

  /** A new day may be refused with a reason, but adds and removes no line. */
  private void movesOrRefuses(Document document, Task task) {
    Timestamp old = task.timestamps().get(0);
    try {
      List<Edit> edits =
          document.syntaxOf(task).setDate(old, new When(old.date().plusDays(40), null));
      assertThat(edits).as("the edits that move %s", task).isNotEmpty();
      assertThat(read(document.source().apply(edits)).source().lineCount())
          .isEqualTo(document.source().lineCount());
    } catch (CannotEditException | UnencodableException refused) {
      assertThat(refused.getMessage()).isNotBlank();
    }
  }

  private Document read(byte[] bytes) {
    return DocumentReaders.read(SourceFile.decode(path, bytes), options);
  }
}
