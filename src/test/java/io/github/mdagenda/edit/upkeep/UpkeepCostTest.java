package io.github.mdagenda.edit.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.text.Offsets;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.markdown.FoundTask;
import io.github.mdagenda.format.markdown.MarkdownFile;
import io.github.mdagenda.format.markdown.MarkdownNotation;
import io.github.mdagenda.format.markdown.MarkdownReader;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class UpkeepCostTest {
  private int readings;

  @Test
  void onlyAFileWithSomethingToKeepUpIsReadASecondTime() {
    assertThat(readingsOf("- [ ] Sow {TODO <2026-02-10> agenda}$\n")).isEqualTo(1);
    assertThat(readingsOf("# Plan {/ todo}$\n- [ ] Sow\n")).isEqualTo(2);
  }

  private int readingsOf(String text) {
    readings = 0;
    MarkdownNotation counter =
        new MarkdownNotation() {
          @Override
          public Set<Notation> names() {
            return Set.of();
          }

          @Override
          public List<String> triggers() {
            return List.of();
          }

          @Override
          public List<FoundTask> read(MarkdownFile file, Offsets triggered) {
            readings++;
            return List.of();
          }
        };
    Document document =
        new MarkdownReader(List.of(counter), Map.of()).read(SourceFile.of("a.md", text));
    Upkeep.of(Documents.of(document), new Upkeep.Options(true, true, (from, to) -> true));
    return readings;
  }
}
