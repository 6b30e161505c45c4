package io.github.mdagenda.format.org;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.Patch;
import io.github.mdagenda.cli.Cli;
import io.github.mdagenda.core.text.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compares mdagenda with what Emacs answered about the same files. The answers for the fixtures are
 * recorded by {@code .ci/judges/emacs.sh --record}; the judge runs this class on fresh ones.
 */
class EmacsTest {
  private static final Path FIXTURES = Path.of("src/test/resources/emacs");
  private static final Path ANSWERS = Path.of(System.getProperty("emacs.answers", "" + FIXTURES));

  @TempDir Path folder;

  /** An Org file, and what Emacs made of it at the moment {@code now}. */
  private record Case(String name, byte[] bytes, String now) {
    String answer(String extension) throws IOException {
      return Files.readString(ANSWERS.resolve(name.replace(".org", extension)));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static List<Case> cases() throws IOException {
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(ANSWERS)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".org")).sorted().toList()) {
        String name = file.getFileName().toString();
        String now = Files.readAllLines(ANSWERS.resolve(name.replace(".org", ".views"))).get(0);
        cases.add(new Case(name, Files.readAllBytes(file), now));
      }
    }
    return cases;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void viewsListWhatEmacsListsInItsOrder(Case file) throws IOException {
    Cli cli = new Cli(folder).write(file.name, file.bytes);
    cli.write("mdagenda.toml", Files.readAllBytes(FIXTURES.resolve("views.toml")));
    String expected = file.answer(".views");

    String actual =
        expected
            .lines()
            .filter(line -> line.startsWith("$ "))
            .map(line -> line + "\n" + ask(cli, file, line.substring(2)))
            .collect(joining());

    assertThat(actual).isNotEmpty();
    assertAgree(file, expected, file.now + "\n" + actual);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void cookiesBecomeWhatEmacsWritesAndThenStay(Case file) throws IOException {
    Cli cli = new Cli(folder).write(file.name, file.bytes);

    cli.run("update");

    assertSameText(cli, file, ".cookies");
    assertThat(cli.run("update", "--check").code()).isZero();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void finishingEveryItemLeavesWhatEmacsLeaves(Case file) throws IOException {
    Cli cli = new Cli(folder).write(file.name, file.bytes);
    Set<Integer> lines = new TreeSet<>(Comparator.reverseOrder());
    cli.run("--format", "json").entries("line").forEach(line -> lines.add(Integer.valueOf(line)));

    String expected = file.answer(".finished");
    for (int line : lines) {
      Cli.Result result = cli.run("done", file.name + ":" + line, "--now", file.now);
      if (result.err().contains("cannot be read, and finishing would end it")) {
        // Emacs ends such a repeat without a word; docs/org.md says that we refuse.
        String headline = SourceFile.decode("", file.bytes).line(line);
        assertThat(expected).contains(headline.replaceFirst(" ", " DONE "));
        expected = expected.replace(headline.replaceFirst(" ", " DONE "), headline);
      } else {
        assertThat(result.code()).as(result.err()).isZero();
      }
    }
    assertAgree(file, expected, SourceFile.decode("", cli.bytes(file.name)).text());
  }

  /** Runs a view, and gives its rows in the form of Emacs' answers. */
  private static String ask(Cli cli, Case file, String asked) {
    List<String> arguments = new ArrayList<>(List.of(asked.split(" ", 2)));
    arguments.addAll(List.of("--format", "json", "--now", file.now));
    JsonNode entries = cli.run(arguments.toArray(String[]::new)).json().path("entries");
    boolean calendar = asked.matches("--(day|week|month|view (appointments|unscheduled-week))");
    Map<String, StringJoiner> days = new LinkedHashMap<>();
    for (JsonNode entry : entries) {
      days.computeIfAbsent(
              calendar ? entry.get("date").asText() : "lines",
              label -> new StringJoiner(", ", label + ": ", "\n"))
          .add((entry.get("line") + " " + entry.get("note").asText("")).strip());
    }
    return days.values().stream().map(String::valueOf).collect(joining());
  }

  private static void assertSameText(Cli cli, Case file, String extension) throws IOException {
    assertAgree(file, file.answer(extension), SourceFile.decode("", cli.bytes(file.name)).text());
  }

  private static void assertAgree(Case file, String emacs, String ours) {
    List<String> expected = emacs.lines().toList();
    Patch<String> patch = DiffUtils.diff(expected, ours.lines().toList());
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff("Emacs", file.name, expected, patch, 3);
    assertThat(patch.getDeltas()).withFailMessage("%s", String.join("\n", diff)).isEmpty();
  }
}
