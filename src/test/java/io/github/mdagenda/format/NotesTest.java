package io.github.mdagenda.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.text.SourceFile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The prose that belongs to a task, in every notation. */
class NotesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "- [ ] A 📅 2026-02-01",
        "- [ ] due:2026-02-01 A title that\n  wraps",
        "- [ ] {<2026-02-01> agenda}$ A title that\n  wraps",
        "- [ ] A\n  {<2026-02-01> agenda}$",
        "- TODO A\n  id:: 1\n  SCHEDULED: <2026-02-01 Sun>\n  size:: 2",
        "- [ ] Pay by 1 March 2026 what we\n  owe"
      })
  void aListItemHasItsOwnLinesAndParagraphs(String task) {
    String text =
        task
            + "\n  First note.\n  - [ ] Sub-task\n    Its note.\n\n  Second note.\n\n- B\n\nText\n";
    assertThat(notes("a.md", text)).containsExactly("First note.", "Second note.");
  }

  @Test
  void aLogbookIsNoNote() {
    String text =
        """
        - TODO A
          SCHEDULED: <2026-02-01 Sun .+1d>
          :LOGBOOK:
          CLOCK: [2026-01-30 Fri 09:00]
          * State "DONE" from "TODO" [2026-01-31 Sat 09:00]
          :END:

          A note.
        """;
    assertThat(notes("a.md", text)).containsExactly("A note.");
  }

  @Test
  void aHeadingHasItsBodyUpToTheNextHeading() {
    String text =
        """
        # A {<2026-02-01> agenda}$

        > First note.

        Another task {<2026-02-02> agenda}$

        - [ ] Sub-task

        <!-- hidden -->

        Second note.

        ## B

        Text
        """;
    assertThat(notes("a.md", text)).containsExactly("First note.", "Second note.");
  }

  @Test
  void anOrgHeadlineHasItsProseAlone() {
    String text =
        """
        * TODO A
          SCHEDULED: <2026-02-01 Sun>
          :PROPERTIES:
          :ID: a
          :END:
          :LOGBOOK:
          Logged
          :END:
          <2026-02-03 Tue>
          First note.
          - [ ] Sub-task
          # A comment
          #+begin_src sh
          ls
          #+end_src
          Second note.
        ** B
        Text""";
    assertThat(notes("a.org", text)).containsExactly("First note.", "Second note.");
    assertThat(notes("a.org", "* TODO A")).isEmpty();
    assertThat(notes("a.org", "* TODO A\nLast")).containsExactly("Last");
  }

  private static List<String> notes(String path, String text) {
    Document document =
        DocumentReaders.read(SourceFile.of(path, text), ReadOptions.DEFAULT.with(Notation.PLAIN));
    return document.notesOf(document.tasks().get(0)).stream().map(document.source()::text).toList();
  }
}
