package io.github.mdagenda.bot.forge;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the bot relies on in every adapter. A subclass runs it against one server. */
public abstract class ForgeContract implements IssueContract, GitContract {
  private ForgeFixture server;

  protected abstract ForgeFixture start(Path folder) throws IOException;

  @BeforeEach
  void startServer(@TempDir Path folder) throws IOException {
    server = start(folder);
  }

  @AfterEach
  void closeServer() {
    server.close();
  }

  @Override
  public ForgeFixture server() {
    return server;
  }
}
