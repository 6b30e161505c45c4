package io.github.mdagenda.edit.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OrgCookiesTest {
  @TempDir Path folder;

  @Test
  void cookiesAreKeptUpWithoutAnySettingAndInTheFilesOwnBytes() {
    Cli cli = new Cli(folder).write("a.org", "\uFEFF* A [/] [%]\r\n** TODO B\r\n** TODO C");
    cli.run("done", "a.org:2");

    assertThat(cli.run("update", "--check").code()).isEqualTo(1);
    cli.run("update");
    assertThat(cli.read("a.org")).isEqualTo("\uFEFF* A [1/2] [50%]\r\n** DONE B\r\n** TODO C");
  }

  @Test
  void aCookieThatIsToldToCountChildrenNeverCountsBoxes() {
    String text = "* A [%s]\n:PROPERTIES:\n:COOKIE_DATA: todo\n:END:\n- [X] box\n";
    Cli cli = new Cli(folder).write("a.org", text.formatted("1/1"));

    cli.run("update");

    assertThat(cli.read("a.org")).isEqualTo(text.formatted("0/0"));
  }
}
