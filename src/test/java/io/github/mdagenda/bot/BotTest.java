package io.github.mdagenda.bot;

import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.StandIn;
import io.github.mdagenda.standin.World;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of the bot share: a fresh world, in which it is noon on 2026-02-10. */
abstract class BotTest {
  static final String TASK = "- [ ] Renew the staging certificate {TODO <2026-02-10> agenda}$\n";

  @TempDir Path folder;
  World world;
  StandIn hub;

  @BeforeEach
  void createWorld() {
    world = new World(folder).at("2026-02-10");
    hub = world.hub;
  }

  @AfterEach
  void closeWorld() {
    world.close();
  }

  /** Pushes {@code readme}, runs the bot, and returns the one issue that it opens. */
  Post issueFor(String readme) {
    world.readme(readme).settle();
    return world.reminder();
  }

  static String tasks(int count, String arguments) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(n -> "- [ ] Task " + n + " {" + arguments + " agenda}$\n")
        .collect(Collectors.joining());
  }
}
