package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.World;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An Obsidian vault's settings hold for the action, whether or not the checkout has them. */
class VaultTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void closedStatusesAndTheTrashOpenNoIssue(boolean isCheckedOut, @TempDir Path folder) {
    try (World world = new World(folder)) {
      world.sparse = path -> isCheckedOut || !path.startsWith(".obsidian/");
      world.input("files", "**/*.md").at("2026-02-10");
      world.push(
          ".obsidian/plugins/obsidian-tasks-plugin/data.json",
          """
          {"statusSettings": {"customStatuses": [{"symbol": ">", "type": "CANCELLED"}]}}
          """);
      world.push(".trash/old.md", "- [ ] Deleted 📅 2026-02-01\n");
      world.readme("- [>] Forwarded 📅 2026-02-01\n- [!] Urgent 📅 2026-02-01\n");
      world.schedule().fine();
      assertThat(world.reminder().title).isEqualTo("Urgent");
    }
  }

  @ParameterizedTest
  @CsvSource({
    ".trash/old.md, '', '', not_planned",
    "notes/logseq/bak/old.md, notes, '', not_planned",
    ".trash/old.md, README.md, '', open",
    ".trash/old.md, '', .trash, open",
    "vendor/old.md, '', '', open"
  })
  void aTaskAmongDeletedNotesIsDeletedUnlessASettingLeavesItOut(
      String file, String files, String exclude, String state, @TempDir Path folder) {
    try (World world = new World(folder).at("2026-02-10")) {
      world.readme("# Notes\n").push(file, "- [ ] Deleted 📅 2026-02-01\n");
      world.input("files", file).settle();
      world.input("files", files).input("exclude", exclude).settle();
      assertThat(world.reminder().state).isEqualTo(state);
    }
  }
}
