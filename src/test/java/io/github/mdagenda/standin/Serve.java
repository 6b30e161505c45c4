package io.github.mdagenda.standin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Serves a stand-in to other processes until it is ended. Its main branch holds a folder's files.
 */
public final class Serve {
  private Serve() {}

  /** Takes the folder, and prints the API's address and the commit on one line. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    Map<String, byte[]> files = new HashMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(file).toString(), Files.readAllBytes(file));
      }
    }
    StandIn hub = new StandIn();
    System.out.println(hub.url() + " " + hub.git.push("main", files, "100644"));
  }
}
