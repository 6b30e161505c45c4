package io.github.mdagenda.workspace;

import io.github.mdagenda.text.SourceFile;
import io.github.mdagenda.text.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the configuration files: the repository's, then the user's. */
public final class ConfigFiles {
  private static final List<String> IN_REPOSITORY =
      List.of(".github/mdagenda.toml", "mdagenda.toml");

  private ConfigFiles() {}

  /**
   * The configuration of a person's command.
   *
   * @param folder where the command runs; paths in the result are relative to it
   * @param named the file that {@code --config} names, which replaces the repository's
   */
  public static Configuration forUser(
      Path folder, @Nullable String named, Map<String, String> environment) throws IOException {
    String home = environment.getOrDefault("HOME", "");
    Path top = Repository.top(folder).orElse(folder);
    ConfigFile.Origin own = new ConfigFile.Origin(true, "", home);
    Configuration first =
        named != null
            ? read(Folder.open(folder), named, own)
            : inRepository(
                Folder.confined(top),
                new ConfigFile.Origin(false, FileNames.relative(folder, top), home));
    String configHome = environment.getOrDefault("XDG_CONFIG_HOME", "");
    String users =
        (configHome.isEmpty() ? home + "/.config" : configHome) + "/mdagenda/config.toml";
    return Folder.open(folder).isFile(users)
        ? first.over(read(Folder.open(folder), users, own))
        : first;
  }

  /** The configuration of the action, all of which is the repository's. */
  public static Configuration forAction(Folder workspace, @Nullable String named)
      throws IOException {
    ConfigFile.Origin origin = new ConfigFile.Origin(false, "", "");
    if (named != null && FileTree.isOffLimits(workspace.nameOf(named))) {
      throw new UsageException(
          "input config accepts a file inside the repository, not \"" + named + "\"");
    }
    return named != null ? read(workspace, named, origin) : inRepository(workspace, origin);
  }

  private static Configuration inRepository(Folder top, ConfigFile.Origin origin)
      throws IOException {
    for (String name : IN_REPOSITORY) {
      if (top.isFile(name)) {
        return read(top, name, origin);
      }
    }
    return Configuration.of(Settings.DEFAULTS);
  }

  private static Configuration read(Folder folder, String name, ConfigFile.Origin origin)
      throws IOException {
    byte[] bytes =
        folder
            .read(name)
            .orElseThrow(() -> new UsageException("there is no configuration file " + name));
    return ConfigFile.parse(SourceFile.decode(name, bytes), origin);
  }
}
