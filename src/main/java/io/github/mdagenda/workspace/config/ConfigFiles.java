package io.github.mdagenda.workspace.config;

import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.workspace.files.FileNames;
import io.github.mdagenda.workspace.files.Folder;
import io.github.mdagenda.workspace.files.GitCheckout;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    Folder here = Folder.open(folder);
    Path top = GitCheckout.top(folder).orElse(folder);
    ConfigScope.Checkout checkout =
        new ConfigScope.Checkout(Folder.confined(top), FileNames.relative(top, folder));
    ConfigScope.User user = new ConfigScope.User(environment.getOrDefault("HOME", ""));
    Configuration first =
        named == null
            ? inRepository(checkout)
            : read(here, user.resolve(named), isRepositorys(here.resolve(named)) ? checkout : user);
    // A relative XDG_CONFIG_HOME is invalid, and would make a file of the repository the user's.
    String configHome = environment.getOrDefault("XDG_CONFIG_HOME", "");
    String own =
        (new File(configHome).isAbsolute() ? configHome : user.resolve("~/.config"))
            + "/mdagenda/config.toml";
    return here.isFile(own) ? first.over(read(here, own, user)) : first;
  }

  /** The configuration of the action, all of which is the repository's. */
  public static Configuration forAction(Folder workspace, @Nullable String named)
      throws IOException {
    ConfigScope.Checkout checkout = new ConfigScope.Checkout(workspace, "");
    if (named != null && !checkout.mayName(workspace.nameOf(named))) {
      throw new UsageException(
          "input config accepts a file inside the repository, not \"" + named + "\"");
    }
    return named != null ? read(workspace, named, checkout) : inRepository(checkout);
  }

  /**
   * Whether a repository keeps its configuration in {@code file}. Such a file is not trusted as the
   * user's, even when {@code --config} names it.
   */
  private static boolean isRepositorys(Path file) {
    Optional<Path> top = GitCheckout.top(file.normalize());
    return top.isPresent()
        && IN_REPOSITORY.contains(FileNames.relative(top.get(), file.normalize()));
  }

  private static Configuration inRepository(ConfigScope.Checkout checkout) throws IOException {
    for (String name : IN_REPOSITORY) {
      if (checkout.top().isFile(name)) {
        return read(checkout.top(), name, checkout);
      }
    }
    return Configuration.of(Settings.DEFAULTS);
  }

  private static Configuration read(Folder folder, String name, ConfigScope scope)
      throws IOException {
    byte[] bytes =
        folder
            .read(name)
            .orElseThrow(() -> new UsageException("there is no configuration file " + name));
    return ConfigFile.parse(SourceFile.decode(name, bytes), scope);
  }
}
