package io.github.mdagenda.bot.gitea;

import io.github.mdagenda.bot.forge.ForgeContract;
import io.github.mdagenda.bot.forge.ForgeFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The contract with a job's own token, in a private repository. */
class GiteaJobContractJudge extends ForgeContract {
  @Override
  protected ForgeFixture start(Path folder) throws IOException {
    GiteaWorld world =
        new GiteaWorld(folder, GiteaWorld.ON_REQUEST, "/user/repos", Map.of("private", true));
    return new GiteaFixture(
        world, world.workflow(), Files.createDirectory(folder.resolve("empty")));
  }
}
