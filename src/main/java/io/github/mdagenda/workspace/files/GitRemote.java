package io.github.mdagenda.workspace.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a checkout is published, as its {@code origin} says.
 *
 * @param server the web address of the GitHub that holds it, without a final slash
 * @param repository as {@code owner/name}
 * @param branch the branch that is checked out, or {@code HEAD} for the default one
 */
public record GitRemote(String server, String repository, String branch) {
  public static final String PUBLIC_SERVER = "https://github.com";

  /** HTTPS, SSH and scp-like addresses. What is before the host, a token perhaps, is dropped. */
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?:\\w+://)?(?:[^/]*@)?([\\w.-]+)(?::\\d+(?=/))?[:/]/?([\\w.-]+/[\\w.-]+?)(?:\\.git)?/?");

  private static final String BRANCHES = "ref: refs/heads/";

  /** Whether {@code text} has the form {@code owner/name}. */
  public static boolean isRepositoryName(String text) {
    return text.matches("[\\w.-]+/[\\w.-]+");
  }

  /** The origin of the checkout in {@code top}, if it is on github.com or on {@code server}. */
  public static Optional<GitRemote> of(Path top, String server) {
    try {
      Path git = GitCheckout.gitFolder(top);
      String head = Files.readString(git.resolve("HEAD")).strip();
      String branch = head.startsWith(BRANCHES) ? head.substring(BRANCHES.length()) : "HEAD";
      Matcher address = ADDRESS.matcher(origin(GitCheckout.commonFolder(git).resolve("config")));
      if (!address.matches()) {
        return Optional.empty();
      }
      return Stream.of(server, PUBLIC_SERVER)
          .filter(
              known ->
                  known.replaceAll("^\\w+://|(?::\\d+)?/*$", "").equalsIgnoreCase(address.group(1)))
          .findFirst()
          .map(known -> new GitRemote(known, address.group(2), branch));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  private static String origin(Path config) throws IOException {
    boolean inOrigin = false;
    for (String line : Files.readAllLines(config)) {
      String[] setting = line.strip().split("\\s*=\\s*", 2);
      if (setting[0].startsWith("[")) {
        inOrigin = setting[0].equals("[remote \"origin\"]");
      } else if (inOrigin && setting.length == 2 && setting[0].equals("url")) {
        return setting[1];
      }
    }
    return "";
  }
}
