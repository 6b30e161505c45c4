package io.github.mdagenda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.ChatServer;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForgeChoiceTest {
  @ParameterizedTest
  @CsvSource({
    "/api/v1, '', Gitea",
    "/git/api/v1/, '', Gitea",
    "/api/v3, '', GitHub",
    "/api/v10, '', GitHub",
    "/api/v1, github, GitHub",
    "/forge, gitea, Gitea"
  })
  void theAddressTellsTheServerUnlessTheSettingDoes(
      String path, String forge, String server, @TempDir Path folder) {
    try (ChatServer refusing = new ChatServer()) {
      refusing.status = 401;
      Cli cli = new Cli(folder).write("README.md", "Nothing.\n").variable("GITHUB_TOKEN", "t0ken");
      if (!forge.isEmpty()) {
        cli.write("mdagenda.toml", "forge = '" + forge + "'\n");
      }
      Cli.Result result =
          cli.run("sync", "--repo", "acme/plans", "--api-url", refusing.origin() + path);

      assertThat(result.err())
          .contains(
              server
                  + " answered 401 to GET "
                  + path.replaceFirst("/$", "")
                  + "/repos/acme/plans:");
      assertThat(result.code()).isEqualTo(3);
    }
  }
}
