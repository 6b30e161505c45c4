package io.github.mdagenda.export;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Exports files in an empty folder, as a user would. */
abstract class Exporting {
  Cli cli;

  @BeforeEach
  void open(@TempDir Path folder) {
    cli = new Cli(folder);
  }

  Cli.Result export(String name, String text, String format) {
    Cli.Result result = cli.write(name, text).run("export", name, "--to", format);
    assertThat(result.code()).as(result.err()).isZero();
    return result;
  }

  Document html(String name, String text) {
    return Jsoup.parse(export(name, text, "html").out());
  }

  List<String> agenda(String file) {
    Cli.Result result = cli.run(file, "--format", "json");
    assertThat(result.err()).isEmpty();
    return result.entries(
        "date", "time", "kind", "title", "state", "deadline", "labels", "priority");
  }
}
