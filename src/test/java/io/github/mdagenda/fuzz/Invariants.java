package io.github.mdagenda.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.agenda.Timeline;
import io.github.mdagenda.format.Readers;
import io.github.mdagenda.outline.CannotEditException;
import io.github.mdagenda.outline.Document;
import io.github.mdagenda.outline.Documents;
import io.github.mdagenda.outline.Item;
import io.github.mdagenda.outline.Notation;
import io.github.mdagenda.outline.ReadOptions;
import io.github.mdagenda.report.DiagnosticReport;
import io.github.mdagenda.rewrite.Upkeep;
import io.github.mdagenda.text.Edit;
import io.github.mdagenda.text.SourceFile;
import io.github.mdagenda.text.UnencodableException;
import io.github.mdagenda.text.UsageException;
import io.github.mdagenda.workspace.FileTree;
import java.time.LocalDateTime;
import java.util.List;

/** What must hold for a file of any bytes. */
final class Invariants {
  private static final LocalDateTime NOW = LocalDateTime.parse("2026-02-10T12:00");
  private static final Upkeep.Options OPTIONS =
      new Upkeep.Options(true, true, (document, target) -> !FileTree.isOffLimits(target));

  private Invariants() {}

  static void check(String path, byte[] bytes) {
    Document document = read(path, bytes);
    assertThat(document.source().bytes()).isEqualTo(bytes);
    for (Item item : document.items()) {
      assertThat(item.line()).isBetween(1, item.lastLine());
      assertThat(item.lastLine()).isLessThanOrEqualTo(document.source().lineCount());
    }
    Timeline.entries(document.items(), NOW.toLocalDate());
    updatingTwiceEqualsOnce(document);
    document.items().stream()
        .filter(item -> !item.isDone())
        .limit(3)
        .forEach(item -> canBeFinished(document, item));
  }

  private static void updatingTwiceEqualsOnce(Document document) {
    Upkeep first = Upkeep.of(Documents.of(document), OPTIONS);
    DiagnosticReport.of(first.diagnostics());
    byte[] once = first.contents().get(document.path());
    if (once != null) {
      Document updated = read(document.path(), once);
      assertThat(Upkeep.of(Documents.of(updated), OPTIONS).contents())
          .as("a second update")
          .doesNotContainKey(document.path());
      assertThat(updated.items()).hasSameSizeAs(document.items());
    }
  }

  private static void canBeFinished(Document document, Item item) {
    try {
      List<Edit> edits =
          document.syntaxOf(item).finish(item.currentOccurrence(NOW.toLocalDate()), NOW);
      if (item.notation() != Notation.ORG) {
        assertThat(edits).as("the edits that finish %s", item).isNotEmpty();
      }
      read(document.path(), document.source().apply(edits));
    } catch (UsageException refused) {
      assertThat(refused).hasMessageContaining("has no done keyword");
    } catch (CannotEditException refused) {
      throw new AssertionError(refused);
    } catch (UnencodableException refused) {
      assertThat(document.source().diagnostics()).as("the warning about Windows-1252").isNotEmpty();
    }
  }

  private static Document read(String path, byte[] bytes) {
    return Readers.read(SourceFile.decode(path, bytes), ReadOptions.DEFAULT);
  }
}
