package io.github.mdagenda.bot.gitea;

import io.github.mdagenda.bot.forge.ForgeContract;
import io.github.mdagenda.bot.forge.ForgeFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The contract with a collaborator's access token, in a public repository. */
class GiteaTokenContractJudge extends ForgeContract {
  @Override
  protected ForgeFixture start(Path folder) throws IOException {
    GiteaWorld world = new GiteaWorld(folder, GiteaWorld.ON_REQUEST);
    return new GiteaFixture(
        world, GiteaAccount.MAINTAINER, Files.createDirectory(folder.resolve("empty")));
  }
}
