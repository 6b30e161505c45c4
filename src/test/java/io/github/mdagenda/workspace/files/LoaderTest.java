package io.github.mdagenda.workspace.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoaderTest {
  @TempDir Path folder;

  private Cli withTasksIn(String... paths) {
    Cli cli = new Cli(folder).write(".git/HEAD", "");
    Stream.of(paths)
        .forEach(path -> cli.write(path, path.endsWith(".org") ? "* TODO A" : "A {agenda}$"));
    return cli;
  }

  @Test
  void withNoPathEveryFileOfTheProjectsOwnIsRead() {
    Cli cli =
        withTasksIn(
                "README.MD",
                "a/b.markdown",
                "c.org",
                "d.txt",
                "build/e.md",
                "a/ignored.md",
                "a/kept.md",
                "node_modules/f.md",
                "a/vendor/g.md",
                "third_party/h.md",
                ".github/ISSUE_TEMPLATE/i.md",
                ".github/pull_request_template.md")
            .write(".gitignore", "build/\n")
            .write("a/.gitignore", "*.md\n!kept.md\n");
    assertThat(cli.run("--format", "json").entries("file"))
        .containsExactly("README.MD", "a/b.markdown", "a/kept.md", "c.org");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      *.md                      | a.md b.md
      docs/*.md                 | docs/c.md
      docs/d*p                  | docs/deep/c.md
      */c.md                    | docs/c.md
      . --exclude a*a.md        | a.md b.md docs/c.md docs/deep/c.md
      . --exclude a.*.md        | a.md b.md docs/c.md docs/deep/c.md
      . --exclude d*            | a.md b.md
      **/c.md                   | docs/c.md docs/deep/c.md
      {a,docs/?}.md             | a.md docs/c.md
      [!a].md                   | b.md
      docs --exclude docs/deep  | docs/c.md
      ./a.md a.md vendor        | a.md vendor/v.md
      """)
  void aPathIsAFileAFolderOrAQuotedGlob(String arguments, String files) {
    Cli cli = withTasksIn("a.md", "b.md", "docs/c.md", "docs/deep/c.md", "vendor/v.md");
    assertThat(cli.run((arguments + " --format json").split(" ")).entries("file"))
        .containsExactly(files.split(" "));
  }

  @Test
  void aMissingFileFailsAndAnEmptyGlobWarns() {
    Cli cli = withTasksIn("a.md");
    assertThat(cli.run("b.md"))
        .isEqualTo(new Cli.Result(3, "", "mdagenda: b.md: no such file or folder\n"));
    assertThat(cli.run("b*.md").err())
        .contains("warning: no Markdown or Org file matches this glob");
  }

  @Test
  void anIncludedFileCountsOnceForTheAgendaAndForProgress() {
    Cli cli =
        new Cli(folder)
            .write(
                "README.md",
                "# All {/ todo}$\n{include [a](docs/a%20b.md#top \"A\")}$\n{require [c](./c.md) mdexpr}$\n# Other\n")
            .write("docs/a b.md", "- [ ] A {agenda}$\n\n{include [c](../c.md)}$")
            .write("c.md", "- [x] No syntax here\n- [x] Nor here\n");
    assertThat(cli.run("README.md", "docs", "--format", "json").entries("file"))
        .containsExactly("docs/a b.md");
    assertThat(cli.run("update", "README.md").err()).isEmpty();
    assertThat(cli.read("README.md")).startsWith("# All {2/3 todo}$");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [x](a.md)                    | that is a cycle, a.md → b.md → a.md
      [x](gone.md)                 | there is no such file
      [x](../outside.md)           | includes stay inside the repository
      [x](link.md)                 | includes stay inside the repository
      [x](.git/HEAD)               | includes stay inside the repository
      [x](.github/workflows/a.md)  | includes stay inside the repository
      [x](.gitea/workflows/a.md)   | includes stay inside the repository
      [x](.forgejo/workflows/a.md) | includes stay inside the repository
      [x](https://example.org/a.md) | nothing is fetched
      other.md                     | write it as {include [text](other.md)}$
      """)
  void aFaultyIncludeIsAnErrorAndTheRestIsRead(String link, String message) throws IOException {
    new Cli(folder).write("outside.md", "Outside {agenda}$");
    Cli cli =
        new Cli(folder.resolve("repository"))
            .write(".git/HEAD", "")
            .write("a.md", "{include [b](b.md)}$")
            .write("b.md", "B {agenda}$\n\n{include " + link + "}$");
    Files.createSymbolicLink(folder.resolve("repository/link.md"), folder.resolve("outside.md"));
    Cli.Result agenda = cli.run("a.md", "--format", "json");
    assertThat(agenda.err()).startsWith("b.md:3:1: error: ").contains(message);
    assertThat(agenda.entries("title")).containsExactly("B");
  }

  @Test
  void includesNestThirtyTwoDeep() {
    Cli cli = new Cli(folder);
    IntStream.range(0, 40)
        .forEach(i -> cli.write(i + ".md", "A {agenda}$\n\n{include [x](" + (i + 1) + ".md)}$"));
    Cli.Result agenda = cli.run("0.md", "--format", "json");
    assertThat(agenda.entries("file")).hasSize(33);
    assertThat(agenda.err())
        .startsWith("32.md:3:1: error: cannot include 33.md: includes nest at most 32 deep");
  }
}
