package io.github.mdagenda.format.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.DocumentReaders;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The first reading of a file passes over text that the reading with verdicts goes through. */
class PlainDateShortcutsTest {
  private static final List<String> STARTS =
      List.of(
          "",
          "",
          "",
          "\n",
          "\n",
          "\n",
          "\n# ",
          "\n## ",
          "\n## ",
          "\n### ",
          "- ",
          "- [ ] ",
          "- [x] ",
          "  - ",
          "  - [ ] ",
          "\n  ",
          "> ");
  private static final List<String> TEXTS =
      List.of(
          "Some words",
          "and more of them,",
          "For example this",
          "Deadlines",
          "Deadlines:",
          "**Deadlines**",
          "**Done**",
          "Words end. **Deadlines**",
          "Words with **bold** in *them*",
          "Status: done",
          "状态：完成",
          "History",
          "Plan for 2027",
          "15 March 2026",
          "March 15",
          "Q3 2026",
          "Report due 3/4/2026",
          "Send it by 5 May",
          "Meeting on 2026-04-01",
          "Pay 25/4/2026 {<2026-02-10> agenda}$",
          "Call {<2026-02-10> agenda}$",
          "| What | Due |\n|---|---|",
          "| Pay | 2026-05-01 |",
          "`code`",
          "<!-- mdagenda-ignore -->",
          "３月５日");

  @Test
  void bothReadingsFindTheSameTasks() {
    Random random = new Random(14);
    ReadOptions options = ReadOptions.DEFAULT.with(Notation.PLAIN);
    long found = 0;
    for (int i = 0; i < 10_000; i++) {
      String text =
          Stream.generate(() -> pick(random, STARTS) + pick(random, TEXTS) + "\n")
              .limit(2 + i % 12)
              .collect(Collectors.joining("", i % 20 == 0 ? "---\ndue: 3/4/2026\n---\n" : "", ""));
      MarkdownDocument document = DocumentReaders.markdown(SourceFile.of("a.md", text), options);
      assertThat(Node.flatten(document.nodes()).stream().map(Node::task).filter(Objects::nonNull))
          .as(text)
          .containsExactlyElementsOf(document.tasks());
      found += document.tasks().stream().filter(task -> task.notation() == Notation.PLAIN).count();
    }
    assertThat(found).isGreaterThan(3_000);
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
