package io.github.mdagenda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SerializeTest {
  private static final String ORG =
      """
      #+TODO: TODO WAIT | DONE
      Preamble 🌍

      * WAIT  [#A] Call   Zoë \t :home:phone: \s
      SCHEDULED: <2026-02-10 Tue>
      - [ ] a box
      *** TODO Deep
      ** DONE Aligned                                                      :work:
      #+begin_src org
      * TODO an example
      #+end_src
      * TODO Write
      *\s
      """;
  private static final String MARKDOWN =
      """
      ---
      title: Plan
      ---
      Release
      =======
      {DOING **<2026-03-01>** *release* a}$

      - plain
          - [ ] Renew {OPEN <2026-02-10> *ops* @octocat a}$
            - [x] Nested {SHUT a}$ and {OPEN a}$
      > - Quoted {OPEN a}$

      ## Notes {1/2 todo}$ ##
      ```
      # code
      ```
      {use [a](https://example.org/mdexpr-agenda) with states=OPEN,DOING|SHUT mdexpr}$
      """;

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void writeSamples() {
    cli = new Cli(folder).write("a.org", ORG).write("a.md", MARKDOWN);
  }

  @Test
  void headlinesHaveCorgisFields() {
    JsonNode tree = cli.run("serialize", "a.org").json();

    assertThat(tree.get(0))
        .hasToString(
            "{\"type\":\"section\",\"text\":\"#+TODO: TODO WAIT | DONE\\nPreamble 🌍\\n\\n\"}");
    assertThat(
            Stream.of("type", "level", "keyword", "priority", "title", "tags")
                .map(name -> tree.get(1).get(name).toString()))
        .containsExactly(
            "\"headline\"", "1", "\"WAIT\"", "\"A\"", "\"Call   Zoë\"", "[\"home\",\"phone\"]");
    assertThat(tree.get(1).get("children").findValuesAsText("title"))
        .containsExactly("Deep", "Aligned");
  }

  @Test
  void markdownHeadingsAndTasksHaveTheSameFields() {
    JsonNode tree = cli.run("serialize", "a.md").json();

    assertThat(tree.findValuesAsText("title"))
        .containsExactly("Release", "Renew", "Nested", "Quoted", "Notes");
    assertThat(tree.findValuesAsText("keyword"))
        .containsExactly("DOING", "OPEN", "SHUT", "OPEN", "null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void untouchedJsonGivesTheFileBackWhereverItIsCutOff(String newline) {
    for (String name : List.of("a.org", "a.md")) {
      String text = cli.read(name).replace("\n", newline);
      for (int end = text.codePointCount(0, text.length()); end >= 0; end -= 7) {
        String cut = text.substring(0, text.offsetByCodePoints(0, end));
        assertThat(filtered(cli.write("cut" + name, cut), "cut" + name, tree -> {}).out())
            .isEqualTo(cut);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,false", "windows-1252,false"})
  void theEncodingSurvivesAnEdit(String charset, boolean mark) throws IOException {
    String start = mark ? "\uFEFF" : "";
    cli.write("b.org", (start + "* TODO Café\r\nthé").getBytes(charset));
    JsonNode tree = cli.run("serialize", "b.org").json();

    cli.input(tree.toString()).run("deserialize", "-o", "same.org");
    titled(tree, "Café").put("keyword", "DONE");
    cli.input(tree.toString()).run("deserialize", "-o", "b.org");

    assertThat(cli.bytes("same.org")).isEqualTo((start + "* TODO Café\r\nthé").getBytes(charset));
    assertThat(cli.bytes("b.org")).isEqualTo((start + "* DONE Café\r\nthé").getBytes(charset));
  }

  @Test
  void aFilterMayDropTheLineThatDeclaresTheKeywords() {
    JsonNode tree = cli.run("serialize", "a.org").json();

    assertThat(
            cli.input(tree.get(2) + "\n" + tree.get(1).get("children").get(1))
                .run("deserialize")
                .out())
        .isEqualTo("* TODO Write\n*** TODO Deep\n");
    assertThat(cli.input("[" + tree.get(1) + "]").run("deserialize").out())
        .isEqualTo(ORG.substring(ORG.indexOf("* WAIT"), ORG.indexOf("* TODO Write")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      a.org;Call   Zoë;{"keyword": "DONE"};* DONE [#A] Call   Zoë :home:phone:
      a.org;Call   Zoë;{"keyword": null, "priority": null, "tags": []};* Call   Zoë
      a.org;Write;{"title": "Read [1/2]", "tags": ["a", "b"], "level": 2};** TODO Read [1/2] :a:b:
      a.org;Aligned;{"title": "Aligned still"};** DONE Aligned still                                                :work:
      a.md;Renew;{"keyword": "SHUT"};`    - [x] Renew {SHUT <2026-02-10> @octocat *ops* a}$`
      a.md;Renew;{"title": "Buy $1", "tags": ["x y"], "priority": "B"};`    - [ ] Buy $1 {OPEN [#B] <2026-02-10> @octocat *x y* a}$`
      a.md;Quoted;{"keyword": null};> - Quoted
      a.md;Release;{"keyword": "OPEN"};{OPEN **<2026-03-01>** *release* a}$
      a.md;Release;{"level": 3, "title": "Ship"};### Ship
      a.md;Notes;{"title": "Ideas"};## Ideas {1/2 todo}$ ##
      a.md;Notes;{"keyword": "NEXT", "tags": ["docs"]};{NEXT *docs* agenda}$
      """)
  void anEditedFieldTakesEffect(String file, String title, String change, String line)
      throws IOException {
    ObjectNode fields = (ObjectNode) new ObjectMapper().readTree(change);

    Cli.Result result = filtered(cli, file, tree -> titled(tree, title).setAll(fields));

    assertThat(result.err()).isEmpty();
    assertThat(result.out().lines().filter(one -> !cli.read(file).lines().toList().contains(one)))
        .containsExactly(line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      - [ ] Water #home 📅 2026-02-11 now;{"title": "New #garden"};- [ ] New #garden 📅 2026-02-11 #home
      - [ ] One [1/2] <!-- why --> {TODO agenda}$ two;{"title": "New"};- [ ] New [1/2] <!-- why --> {TODO agenda}$
      - [ ] Water #home 📅 2026-02-11 ^id;{"keyword": "DONE", "tags": ["x"]};- [x] Water 📅 2026-02-11 #x ^id
      - LATER Read\\n  SCHEDULED: <2026-02-11 Wed>;{"keyword": "DONE"};- DONE Read\\n  SCHEDULED: <2026-02-11 Wed>
      - Read\\n  SCHEDULED: <2026-02-11 Wed>;{"keyword": "DONE"};- DONE Read\\n  SCHEDULED: <2026-02-11 Wed>
      """)
  void anEditKeepsWhatElseTheTaskSays(String before, String change, String after)
      throws IOException {
    ObjectNode fields = (ObjectNode) new ObjectMapper().readTree(change);
    cli.write("b.md", before.translateEscapes());

    assertThat(filtered(cli, "b.md", tree -> ((ObjectNode) tree.get(0)).setAll(fields)))
        .isEqualTo(new Cli.Result(0, after.translateEscapes(), ""));
  }

  @Test
  void headlinesMayBeWrittenFromNothing() {
    cli.input(
        """
        [{"type": "headline", "keyword": "TODO", "title": "New", "children": [{"type": "section", "text": "body"}]},
         {"type": "headline", "text": "* TODO Old\\n", "title": "Renamed"},
         {"type": "item", "keyword": "NEXT", "title": "Task"}]""");

    assertThat(cli.run("deserialize").out())
        .isEqualTo("* TODO New\nbody\n* TODO Renamed\n- [ ] Task {NEXT agenda}$\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ``|the input is empty
      [{"type":|not JSON at line 1
      [3]|.[0].type: expected an object
      [{"type": "headline", "children": [{"type": "x"}]}]|.[0].children[0].type:
      [{"type": "headline", "title": 3}]|.[0].title: expected a string, not 3
      [{"type": "headline", "title": "a\\n* b"}]|.[0].title: expected one line
      [{"type": "headline", "tags": "a"}]|.[0].tags: expected an array of strings
      [{"type": "headline", "title": "a", "tags": ["b c"]}]|.[0].tags: this value cannot be written
      [{"type": "headline", "title": "a", "keyword": "B C"}]|.[0].keyword: this value cannot be written
      [{"type": "headline", "level": 0}]|.[0].level: expected a whole number
      [{"type": "headline", "text": "# a", "level": 7}]|.[0].level: this value cannot be written
      [{"type": "original", "base64": "?"}]|.[0].base64: not base64
      """)
  void badJsonIsRefusedAndWritesNothing(String json, String message) {
    Cli.Result result = cli.input(json).run("deserialize", "--output", "a.org");

    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains(message);
    assertThat(cli.read("a.org")).isEqualTo(ORG);
  }

  private static Cli.Result filtered(Cli cli, String file, Consumer<JsonNode> filter) {
    JsonNode tree = cli.run("serialize", file).json();
    filter.accept(tree);
    return cli.input(tree.toString()).run("deserialize");
  }

  private static ObjectNode titled(JsonNode tree, String title) {
    for (JsonNode element : tree) {
      ObjectNode found =
          element.path("title").asText().equals(title)
              ? (ObjectNode) element
              : titled(element.path("children"), title);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
