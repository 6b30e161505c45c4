package io.github.mdagenda.format.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads Markdown through the command line, and puts what comes back into short lines. */
public final class Sample {
  private Sample() {}

  /** The agenda of {@code text} as README.md, with done items too. */
  public static Cli.Result agenda(Path folder, String text) {
    return new Cli(folder)
        .write("README.md", text)
        .run("README.md", "--state", "all", "--format", "json");
  }

  /** Each as {@code 3:14 error: message}. */
  public static List<String> problems(Cli.Result agenda) {
    return agenda
        .json()
        .get("diagnostics")
        .valueStream()
        .map(
            d ->
                "%s:%s %s: %s"
                    .formatted(
                        d.get("line"),
                        d.get("column"),
                        d.get("severity").asText(),
                        d.get("message").asText()))
        .toList();
  }

  /** The named fields of each row of a text that must have no problems. */
  public static List<String> rows(Path folder, String text, String... fields) {
    Cli.Result agenda = agenda(folder, text);
    assertThat(problems(agenda)).isEmpty();
    return agenda.entries(fields);
  }

  public static String fixture(String name) {
    try {
      return Files.readString(Path.of("src/test/resources/markdown", name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
