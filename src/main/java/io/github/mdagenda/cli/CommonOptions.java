package io.github.mdagenda.cli;

import io.github.mdagenda.workspace.config.ConfigFiles;
import io.github.mdagenda.workspace.config.Configuration;
import io.github.mdagenda.workspace.config.Setting;
import io.github.mdagenda.workspace.config.Settings;
import io.github.mdagenda.workspace.files.Folder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every command which reads files takes. */
final class CommonOptions {
  @Option(
      names = "--now",
      paramLabel = "MOMENT",
      description = "Act as if it were 2026-01-15[T08:00[Z]].")
  private String now = "";

  @Option(
      names = "--timezone",
      paramLabel = "ZONE",
      description = "The time zone of the dates, such as Europe/Berlin.")
  private String timezone = "";

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Read this configuration instead of the repository's.")
  private @Nullable String config;

  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      description = "Leave these files out. May be repeated.")
  private List<String> exclude = new ArrayList<>();

  @Option(
      names = "--notations",
      paramLabel = "LIST",
      description = "Read only these Markdown notations.")
  private String notations = "";

  @Option(
      names = "--plain-dates",
      description = "Also read dates that are in no notation, as in tables and lists.")
  private @Nullable Boolean plainDates;

  /**
   * Loads the configuration with plain dates off, for a command that works on a file's structure.
   */
  Invocation openWithoutPlainDates(Shell shell) throws IOException {
    return open(shell, Map.of(Setting.PLAIN_DATES, "false"));
  }

  /** Takes {@code option} and its value, if it is one of these. */
  boolean take(String option, PlainArguments rest) {
    switch (option) {
      case "--now" -> now = rest.value();
      case "--timezone" -> timezone = rest.value();
      case "--config" -> config = rest.value();
      case "--exclude" -> exclude.add(rest.value());
      case "--notations" -> notations = rest.value();
      case "--plain-dates" -> plainDates = true;
      default -> {
        return false;
      }
    }
    return true;
  }

  Invocation open(Shell shell) throws IOException {
    return open(shell, Map.of());
  }

  /** Loads the configuration, beneath these options and the command's own {@code flags}. */
  Invocation open(Shell shell, Map<Setting, String> flags) throws IOException {
    Map<Setting, String> given = new HashMap<>(flags);
    given.put(Setting.NOW, now);
    given.put(Setting.TIMEZONE, timezone);
    given.put(Setting.EXCLUDE, String.join("\n", exclude));
    given.put(Setting.NOTATIONS, notations);
    given.putIfAbsent(Setting.PLAIN_DATES, Objects.toString(plainDates, ""));
    Configuration configuration =
        Configuration.of(Settings.of(given, setting -> "--" + setting.key()))
            .over(ConfigFiles.forUser(shell.folder(), config, shell.environment()));
    return new Invocation(
        shell, Folder.open(shell.folder()), configuration, shell.clock().instant());
  }
}
