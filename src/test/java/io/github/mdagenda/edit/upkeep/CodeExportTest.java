package io.github.mdagenda.edit.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.DocumentReaders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeExportTest {
  @TempDir Path folder;

  private static String block(String code, String arguments) {
    return "```sh\n" + code + "\n```\n{" + arguments + " write}$\n\n";
  }

  @Test
  void blocksWithOneTargetAreJoinedInTheOrderOfReading() {
    Cli cli =
        new Cli(folder)
            .write(
                "docs/z.md",
                block("one", "")
                    + "{include [a](a.md)}$\n\n"
                    + block("three", "")
                    + block("other", "target=\"../a b.sh\"")
                    + "{use [write](url) with target=bin/run.sh mdexpr}$")
            .write(
                "docs/a.md",
                "> ~~~\n> two\n> ~~~\n> {target=bin/run.sh write}$ {target=./bin/run.sh write}$");
    assertThat(cli.run("update", "--check").code()).isEqualTo(1);
    assertThat(cli.run("update"))
        .isEqualTo(new Cli.Result(0, "Updated a b.sh\nUpdated docs/bin/run.sh\n", ""));
    assertThat(cli.read("docs/bin/run.sh")).isEqualTo("one\ntwo\nthree\n");
    assertThat(cli.read("a b.sh")).isEqualTo("other\n");
    assertThat(cli.run("update").out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "../out.sh, stay inside the repository",
    "link/out.sh, stay inside the repository",
    ".git/hooks/pre-commit, stay inside the repository",
    "a/../.GitHub/Workflows/ci.yml, stay inside the repository",
    "README.md, never a Markdown or Org file",
    "bin/, no file to go to",
    "'', no file to go to"
  })
  void aTargetThatIsOffLimitsIsAnErrorAndNothingIsWritten(String target, String message)
      throws IOException {
    Path repository = folder.resolve("repository");
    Cli cli =
        new Cli(repository)
            .write(".git/HEAD", "")
            .write("README.md", block("ls", "target=" + target));
    Files.createSymbolicLink(repository.resolve("link"), folder);
    Cli.Result update = cli.run("update");
    assertThat(update.err()).startsWith("README.md:4:1: error: ").contains(message);
    assertThat(update.out()).isEmpty();
    assertThat(folder.resolve("out.sh")).doesNotExist();
    assertThat(cli.run("check").code()).isEqualTo(1);
  }

  @Test
  void aTargetThatWouldLackABlockIsLeftAsItIs() {
    Cli cli =
        new Cli(folder)
            .write("a.sh", "old")
            .write("a.md", block("one", "target=a.sh") + "Text\n{target=a.sh write}$");
    assertThat(cli.run("update").err())
        .contains("a.md:7:1: error: {write}$ belongs on a line of its own");
    assertThat(cli.read("a.sh")).isEqualTo("old");
  }

  @Test
  void withoutCodeExportNothingIsGenerated() {
    Documents documents =
        Documents.of(
            DocumentReaders.read(
                SourceFile.of("a.md", block("ls", "target=a.sh")), ReadOptions.DEFAULT));
    assertThat(
            Upkeep.of(documents, new Upkeep.Options(false, false, (from, to) -> true)).contents())
        .isEmpty();
    assertThat(Upkeep.of(documents, new Upkeep.Options(false, true, (from, to) -> true)).contents())
        .containsOnlyKeys("a.sh");
  }
}
