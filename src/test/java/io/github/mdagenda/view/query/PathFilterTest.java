package io.github.mdagenda.view.query;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathFilterTest {
  @TempDir Path folder;

  private List<String> below(Cli cli, String... paths) {
    List<String> arguments = new ArrayList<>(List.of("--todo", "--format", "json"));
    for (String path : paths) {
      arguments.addAll(List.of("--filter-path", path));
    }
    return cli.run(arguments.toArray(String[]::new)).entries("file", "title");
  }

  @Test
  void severalPathsPassWhatLiesBelowAnyOfThem() {
    assertThat(below(Plans.in(folder), "plans.org/Work/Launch", "plans.md/Home"))
        .containsExactly(
            "plans.org Call the boss",
            "plans.md Pay the rent",
            "plans.org Get the quote",
            "plans.md Water");
  }

  @Test
  void foldersAndUpperHeadingsMayBeLeftOutAndTitlesMayHoldSlashes() {
    Cli cli =
        new Cli(folder)
            .write("docs/todo.org", "* Year\n** CI/CD [0/1]\n*** TODO Cache\n** TODO Other\n")
            .write("other.org", "* TODO Elsewhere\n");

    assertThat(below(cli, "todo.org/CI/CD")).containsExactly("docs/todo.org Cache");
    assertThat(below(cli, "./docs/todo.org/Year/CI/CD")).containsExactly("docs/todo.org Cache");
    assertThat(below(cli, "docs/todo.org")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "plans.org/Hom, there is no such heading; did you mean Home?",
    "other.org/Home, it does not start with the name of a file that was read"
  })
  void aPathThatLeadsNowhereIsRefused(String path, String problem) {
    Cli.Result result = Plans.in(folder).run("--week", "--filter-path", path);

    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains("--filter-path " + path + ": " + problem);
  }
}
