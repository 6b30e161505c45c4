package io.github.mdagenda.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.format.DocumentReaders;
import io.github.mdagenda.view.query.Match;
import java.time.LocalDateTime;

/** Jazzer's target for the parser of matches. {@code .ci/fuzz Match} runs it. */
public final class MatchFuzzer {
  private static final Documents DOCUMENTS =
      Documents.of(
          read(
              "plan.org",
              """
              * TODO [#A] Call :work:
              DEADLINE: <2026-02-12 Thu>
              :PROPERTIES:
              :Effort: 1:30
              :END:
              ** DONE Write :boss:
              """),
          read("plan.md", "- [ ] Renew {NEXT <2026-02-10> *work* @octocat agenda}$\n"));

  private MatchFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      Match.parse(new String(bytes, UTF_8), "--match")
          .tasks(DOCUMENTS, LocalDateTime.parse("2026-02-10T12:00"));
    } catch (UsageException refused) {
      assertThat(refused).hasMessageStartingWith("--match");
    }
  }

  private static Document read(String path, String text) {
    return DocumentReaders.read(SourceFile.of(path, text), ReadOptions.DEFAULT);
  }
}
