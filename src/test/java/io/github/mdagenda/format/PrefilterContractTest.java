package io.github.mdagenda.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.markdown.MarkdownReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The pre-filter hides no task in any example of the manual or of the tests. */
class PrefilterContractTest {
  private static final Pattern FENCE = Pattern.compile("(?ms)^(`{3,})markdown[^\n]*\n(.*?)^\\1$");

  @Test
  void everyExampleGivesTheSameTasksWithThePrefilterOff() throws IOException {
    MarkdownReader reader = DocumentReaders.markdownReader(ReadOptions.DEFAULT);
    Set<Notation> seen = EnumSet.noneOf(Notation.class);
    for (String example : examples()) {
      SourceFile source = SourceFile.of("README.md", example);
      List<Task> tasks = reader.read(source).tasks();
      assertThat(tasks).as(example).isEqualTo(reader.tasksWithoutPrefilter(source));
      tasks.forEach(task -> seen.add(task.notation()));
    }
    assertThat(seen).containsAll(EnumSet.complementOf(EnumSet.of(Notation.ORG, Notation.PLAIN)));
  }

  /** Each also comes line by line, because a trigger on one line would cover for another line's. */
  private static Set<String> examples() throws IOException {
    Set<String> texts = new LinkedHashSet<>();
    for (String root : List.of("README.md", "docs", "examples", "src/test/resources")) {
      try (Stream<Path> paths = Files.walk(Path.of(root))) {
        for (Path path : paths.filter(PrefilterContractTest::isMarkdown).toList()) {
          String text = SourceFile.decode("README.md", Files.readAllBytes(path)).text();
          texts.add(text);
          FENCE.matcher(text).results().forEach(fence -> texts.add(fence.group(2)));
        }
      }
    }
    texts.addAll(TaskSyntaxContractTest.MARKDOWN);
    List.copyOf(texts).forEach(text -> texts.addAll(text.lines().toList()));
    return texts;
  }

  private static boolean isMarkdown(Path path) {
    return Files.isRegularFile(path)
        && (path.toString().endsWith(".md") || path.startsWith("src/test/resources/fuzz/Markdown"));
  }
}
