package io.github.mdagenda.cli;

import io.github.mdagenda.workspace.config.Setting;
import io.github.mdagenda.workspace.config.SettingType;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives {@code sync} a flag for each of the action's inputs, by the same name. */
final class SettingFlags {
  /**
   * The settings that the common options and PATH cover, or that only a push or a pull request
   * uses.
   */
  private static final Set<Setting> LEFT_OUT =
      EnumSet.of(
          Setting.FILES,
          Setting.EXCLUDE,
          Setting.TIMEZONE,
          Setting.NOTATIONS,
          Setting.PLAIN_DATES,
          Setting.NOW,
          Setting.CHECK,
          Setting.PR_COMMENT);

  private final CommandSpec command;

  /** Adds the flags to {@code command}. */
  SettingFlags(CommandSpec command) {
    this.command = command;
    for (Setting setting : EnumSet.complementOf(EnumSet.copyOf(LEFT_OUT))) {
      String fallback = setting.fallback().isEmpty() ? "" : " Default: " + setting.fallback() + ".";
      OptionSpec.Builder option =
          OptionSpec.builder("--" + setting.key())
              .paramLabel(setting.type().valueName())
              .description(setting.description().replace("%", "%%") + fallback);
      if (setting.type() == SettingType.SWITCH) {
        option.type(Boolean.class).arity("0..1").fallbackValue("true");
      } else {
        option.type(List.class).auxiliaryTypes(String.class);
      }
      command.addOption(option.build());
    }
  }

  /** The values that were given. A list may be given in several parts. */
  Map<Setting, String> given() {
    Map<Setting, String> flags = new EnumMap<>(Setting.class);
    for (Setting setting : EnumSet.complementOf(EnumSet.copyOf(LEFT_OUT))) {
      Object value = command.findOption("--" + setting.key()).getValue();
      if (value instanceof List<?> parts) {
        flags.put(setting, parts.stream().map(String::valueOf).collect(Collectors.joining("\n")));
      } else if (value != null) {
        flags.put(setting, value.toString());
      }
    }
    return flags;
  }
}
