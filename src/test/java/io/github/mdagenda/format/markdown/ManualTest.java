package io.github.mdagenda.format.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.parser.Parser;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the manual's examples. A {@code console} block is a session in a folder that holds the
 * {@code markdown} blocks since the last one, as README.md unless the fence names another file.
 */
class ManualTest {
  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> everyExampleGivesWhatItShows() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String page : List.of("syntax.md", "notations.md", "plain-dates.md", "commands.md")) {
      int before = tests.size();
      Cli cli = new Cli(Files.createTempDirectory(folder, "example"));
      var root = Parser.builder().build().parse(Files.readString(Path.of("docs", page)));
      for (var node = root.getFirstChild(); node != null; node = node.getNext()) {
        if (node instanceof FencedCodeBlock block && block.getInfo().startsWith("markdown")) {
          String name = block.getInfo().substring("markdown".length()).strip();
          cli.write(name.isEmpty() ? "README.md" : name, block.getLiteral());
        } else if (node instanceof FencedCodeBlock block && block.getInfo().equals("console")) {
          Cli example = cli;
          String shown = block.getLiteral();
          tests.add(
              DynamicTest.dynamicTest(
                  page + " " + (tests.size() - before + 1),
                  () -> assertThat(replay(example, shown)).isEqualTo(shown)));
          cli = new Cli(Files.createTempDirectory(folder, "example"));
        }
      }
      assertThat(tests).as("the examples of " + page).hasSizeGreaterThan(before);
    }
    return tests;
  }

  private static String replay(Cli cli, String shown) {
    StringBuilder session = new StringBuilder();
    for (String line : shown.lines().filter(text -> text.startsWith("$ ")).toList()) {
      String[] words = line.split(" ");
      session.append(line).append('\n');
      if (words[1].equals("cat")) {
        session.append(cli.read(words[2]));
      } else {
        Cli.Result result = cli.run(Arrays.copyOfRange(words, 2, words.length));
        session.append(result.out()).append(result.err());
      }
    }
    return session.toString();
  }
}
