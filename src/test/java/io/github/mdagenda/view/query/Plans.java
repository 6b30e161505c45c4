package io.github.mdagenda.view.query;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The same plans in Markdown and in Org, of which every view must list the same. */
final class Plans {
  static final String MARKDOWN =
      """
      # Work
      - Launch {PROJECT **<2026-02-12>** *work* agenda}$
        - Get the quote {TODO <2026-02-07> *work* *waiting* agenda}$
        - Call the boss {NEXT [#A] <2026-02-11 09:00> *work* *boss* agenda}$
      - Move {PROJECT *work* agenda}$
        - Pack {DONE <2026-02-09> *work* agenda}$
      # Home
      - Pay the rent {TODO **<2026-02-08>** *urgent* agenda}$
      - Water {TODO [#C] <2026-02-13 r1w> agenda}$

      {use [agenda](https://example.org/mdexpr-agenda) with states=TODO,NEXT,PROJECT|DONE mdexpr}$
      """;

  static final String ORG =
      """
      #+TODO: TODO NEXT PROJECT | DONE
      * Work
      ** PROJECT Launch :work:
      DEADLINE: <2026-02-12 Thu>
      *** TODO Get the quote :waiting:
      SCHEDULED: <2026-02-07 Sat>
      *** NEXT [#A] Call the boss :boss:
      SCHEDULED: <2026-02-11 Wed 09:00>
      ** PROJECT Move :work:
      *** DONE Pack
      SCHEDULED: <2026-02-09 Mon>
      * Home
      ** TODO Pay the rent :urgent:
      DEADLINE: <2026-02-08 Sun>
      ** TODO [#C] Water
      SCHEDULED: <2026-02-13 Fri +1w>
      """;

  private Plans() {}

  static Cli in(Path folder) {
    return new Cli(folder).write("plans.md", MARKDOWN).write("plans.org", ORG);
  }

  /** The rows that {@code arguments} list, which must be the same for both files. */
  static List<String> rows(Cli cli, List<String> arguments, String... fields) {
    List<String> org = rows(cli, "plans.org", arguments, fields);
    assertThat(rows(cli, "plans.md", arguments, fields)).as("Markdown, like Org").isEqualTo(org);
    return org;
  }

  /** The first word of each title. */
  static String titles(Cli cli, String... arguments) {
    return rows(cli, List.of(arguments), "title").stream()
        .map(title -> title.replaceFirst(" .*", ""))
        .collect(joining(" "));
  }

  private static List<String> rows(Cli cli, String file, List<String> arguments, String[] fields) {
    List<String> all = new ArrayList<>(List.of(file, "--format", "json"));
    all.addAll(arguments);
    return cli.run(all.toArray(String[]::new)).entries(fields);
  }
}
