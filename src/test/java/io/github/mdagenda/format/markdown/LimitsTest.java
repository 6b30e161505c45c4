package io.github.mdagenda.format.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The tests run in a 512 MB heap, so each of these also shows that its input fits. */
class LimitsTest {
  private static final String TASK = "\n\nLast {agenda}$\n";

  @TempDir Path folder;

  private Cli.Result agendaBeside(String text) {
    return new Cli(folder).write("big.md", text).write("other.md", "Other {agenda}$").run("--grep");
  }

  static Stream<Named<Supplier<String>>> large() {
    return Stream.of(
        Named.of("two million braces", () -> "{".repeat(2_000_000)),
        Named.of(
            "a million-cell table",
            () ->
                "|a".repeat(1000)
                    + "|\n"
                    + "|-".repeat(1000)
                    + "|\n"
                    + ("|b".repeat(1000) + "|\n").repeat(1001)),
        Named.of(
            "a million cells from short rows",
            () -> "|a".repeat(1000) + "|\n" + "|-".repeat(1000) + "|\n" + "b|\n".repeat(1100)),
        Named.of("a repeat from the year 1", () -> "A {<0001-01-01 r1d> agenda}$"),
        Named.of(
            "unclosed ticks, comments and dollars",
            () -> "a " + "` <!-- <code> $a_{ \\".repeat(100_000) + "}"),
        Named.of("unclosed fields", () -> "- [ ] " + "[due:: (Due: (@1-1 📅 #".repeat(20_000)));
  }

  @ParameterizedTest
  @MethodSource("large")
  void aLargeInputIsRead(Supplier<String> text) {
    Cli.Result result = agendaBeside(text.get() + TASK);
    assertThat(result.code()).isZero();
    assertThat(result.out()).contains("Last", "Other");
  }

  static Stream<Named<Supplier<String>>> tooLarge() {
    return Stream.of(
        Named.of("16 MB", () -> "a".repeat(16 * 1024 * 1024)),
        Named.of("lines", () -> "a\n".repeat(1_000_000)),
        Named.of("paragraphs", () -> "a\n\n".repeat(260_000)),
        Named.of("list items", () -> "- - - - - a\n".repeat(60_000)),
        Named.of("expressions", () -> "a" + "{agenda}$".repeat(100_001)),
        Named.of("arguments", () -> "a {" + "*b* ".repeat(10_001) + "agenda}$"),
        Named.of("repeats", () -> "- a {<2026-01-01 r1d> agenda}$\n".repeat(5001)));
  }

  @ParameterizedTest
  @MethodSource("tooLarge")
  void aFilePastALimitIsAnErrorAndTheOthersAreRead(Supplier<String> text) {
    Cli.Result result = agendaBeside(text.get() + TASK);
    assertThat(result.err())
        .matches("big.md:1:1: error: cannot be read: it .* than the limit of .*\n");
    assertThat(result.out()).contains("Other").doesNotContain("big.md");
    assertThat(result.code()).isEqualTo(3);
  }

  @Test
  void fiftyThousandExpressionsFitOnOneLine() {
    Cli cli = new Cli(folder).write("a.md", "- [ ] A" + " {<2026-03-01> agenda}$".repeat(50_000));
    assertThat(cli.run("--grep").out().lines().count()).isEqualTo(50_000);
    assertThat(
            cli.run("expressions")
                .out()
                .lines()
                .filter(line -> line.contains("\"- [ ] A\""))
                .count())
        .isEqualTo(50_000);
  }

  @Test
  void listsNestFiftyDeep() {
    assertThat(Sample.rows(folder, nested(50) + " 📅 2026-03-01", "line", "title"))
        .containsExactly("50 A");
    for (String text : List.of(nested(2000), "- ".repeat(2000) + "A", ">".repeat(2000) + " A")) {
      Cli.Result agenda = Sample.agenda(folder, text + TASK);
      assertThat(Sample.problems(agenda))
          .singleElement()
          .asString()
          .contains("error: lists nest at most 50 deep");
      assertThat(agenda.entries("title")).containsExactly("Last");
    }
  }

  private static String nested(int levels) {
    return IntStream.range(0, levels)
        .mapToObj(level -> "  ".repeat(level) + "- [ ] A")
        .collect(Collectors.joining("\n"));
  }

  @Test
  void oneRepeatGivesAThousandRows() {
    Cli.Result result =
        new Cli(folder)
            .write("a.md", "A {<0001-01-01 r1d> agenda}$")
            .run("--grep", "--from", "0001-01-01");
    assertThat(result.out().lines().count()).isEqualTo(1000);
    assertThat(result.err()).startsWith("a.md:1:1: error: one repeat gives at most 1000 rows");
  }
}
