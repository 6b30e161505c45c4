package io.github.mdagenda;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.github.mdagenda.cli.Cli;
import io.github.mdagenda.standin.World;
import io.github.mdagenda.workspace.config.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** action.yml, the help, the configuration keys and the manual name the same things. */
class DocsAgreeTest {
  private static final List<String> KEYS =
      Arrays.stream(Setting.values()).map(Setting::key).toList();

  @TempDir Path folder;

  @Test
  void theActionsInputsAreTheSettingsAndAllAreInTheManual() throws IOException {
    JsonNode inputs = action().get("inputs");
    List<String> names = inputs.propertyStream().map(Map.Entry::getKey).toList();
    assertThat(names)
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(KEYS.stream(), Stream.of("token", "repository", "config", "notify-url"))
                .toList());
    String manual = Files.readString(Path.of("docs/configuration.md"));
    assertThat(find("(?m)^\\| `([a-z-]+)` \\|", manual)).containsExactlyInAnyOrderElementsOf(names);
    for (Setting setting : Setting.values()) {
      String fallback = setting.fallback();
      assertThat(inputs.get(setting.key()).has("default")).isFalse();
      assertThat(inputs.get(setting.key()).get("description").asText())
          .isEqualTo(
              setting.description() + (fallback.isEmpty() ? "" : " By default " + fallback + "."));
      assertThat(manual)
          .contains(
              "| `"
                  + setting.key()
                  + "` |"
                  + (fallback.isEmpty() ? "" : " `" + fallback + "`")
                  + " |");
    }
  }

  @Test
  void everySettingIsAKeyOfTheFileAndAFlagOfSync() {
    Cli cli =
        new Cli(folder)
            .write(
                "mdagenda.toml",
                KEYS.stream().map(key -> key + " = \"\"\n").collect(Collectors.joining()));
    assertThat(cli.run("check").code()).isZero();
    List<String> flags = find("--([a-z][a-z-]*)", cli.run("sync", "--help").out());
    assertThat(KEYS)
        .filteredOn(key -> !flags.contains(key))
        .containsExactly("files", "check", "pr-comment");
  }

  @Test
  void theOutputsThatARunSetsAreDeclaredAndInTheManual() throws IOException {
    try (World world = new World(folder)) {
      Set<String> set = world.readme("Hello\n").schedule().fine().outputs().keySet();
      assertThat(action().get("outputs").propertyStream().map(Map.Entry::getKey))
          .containsExactlyInAnyOrderElementsOf(set);
      String outputs = Files.readString(Path.of("docs/action.md")).split("## Outputs")[1];
      assertThat(find("(?m)^\\| `([a-z-]+)` \\|", outputs))
          .containsExactlyInAnyOrderElementsOf(set);
    }
  }

  @Test
  void everyCommandAndFlagIsInTheManualAndEveryFlagInItExists() throws IOException {
    Cli cli = new Cli(folder);
    StringBuilder manual = new StringBuilder();
    for (Path page : pages()) {
      manual.append(Files.readString(page));
    }
    List<String> commands =
        find("(?m)^  ([a-z]+)\\b", cli.run("--help").out().split("Commands:")[1]);
    assertThat(commands).contains("agenda", "sync");
    Set<String> flags = new TreeSet<>();
    for (String command : commands) {
      assertThat(manual).containsPattern("(`|mdagenda )" + command + "\\b");
      flags.addAll(find("(?m)^ +(?:-\\w, )*--([a-z][\\w-]*)", cli.run(command, "--help").out()));
    }
    assertThat(flags)
        .filteredOn(flag -> !KEYS.contains(flag))
        .allSatisfy(flag -> assertThat(manual).containsPattern("--" + flag + "\\b"));
    for (String line : find("(?m)^(?:\\$ )?(?:\\./)?mdagenda ([^|#>\\n]*)", manual.toString())) {
      assertThat(flags).as(line).containsAll(find("(?:^| )--([a-z][\\w-]*)", line));
    }
  }

  @Test
  void everyLinkInTheManualLeadsSomewhere() throws IOException {
    for (Path page : pages()) {
      String prose =
          Files.readString(page).replaceAll("(?ms)^(`{3,}).*?^\\1", "").replaceAll("`[^`\n]*`", "");
      for (String link : find("]\\((?!https?:)([^)]+)\\)", prose)) {
        String[] parts = link.split("#");
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        assertThat(target).as("a link in %s", page).exists();
        if (parts.length > 1) {
          assertThat(find("(?m)^#+ (.*)", Files.readString(target)))
              .as("%s in %s", link, page)
              .anyMatch(
                  heading ->
                      heading
                          .toLowerCase(Locale.ROOT)
                          .replaceAll("[^\\w -]", "")
                          .replace(' ', '-')
                          .equals(parts[1]));
        }
      }
    }
  }

  @Test
  void theReadmesFirstCommandShowsAnAgendaAndAPlanWithoutProblems() {
    Cli.Result result =
        new Cli(Path.of("").toAbsolutePath())
            .run("sync", "--dry-run", "examples", "--api-url", "http://127.0.0.1:1");
    assertThat(result.code()).isZero();
    assertThat(result.err()).isEmpty();
    assertThat(result.out())
        .contains("TODAY", "Would open an issue: Renew the certificate")
        .doesNotContain("Would commit");
  }

  private static JsonNode action() throws IOException {
    return new YAMLMapper().readTree(Path.of("action.yml").toFile());
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              docs.filter(path -> path.toString().endsWith(".md")),
              Stream.of(Path.of("README.md"), Path.of("CONTRIBUTING.md")))
          .toList();
    }
  }

  private static List<String> find(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(found -> found.group(1)).toList();
  }
}
