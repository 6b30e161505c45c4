package io.github.mdagenda.workspace.config;

import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.text.UsageException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Checked values of {@link Setting}s. Sources are layered, and an empty value is an unset one. */
public final class Settings {
  static final Settings DEFAULTS = new Settings(Map.of());

  private final Map<Setting, String> values;

  private Settings(Map<Setting, String> values) {
    this.values = values;
  }

  /**
   * Checks {@code given}.
   *
   * @param place names a setting in a message, such as "input fail-on"
   */
  public static Settings of(Map<Setting, String> given, Function<Setting, String> place) {
    Map<Setting, String> values = new EnumMap<>(Setting.class);
    for (Map.Entry<Setting, String> entry : given.entrySet()) {
      Setting setting = entry.getKey();
      String value = entry.getValue().strip();
      if (value.isEmpty()) {
        continue;
      }
      if (!setting.type().allows(value)) {
        throw UsageException.badValue(place.apply(setting), setting.type().accepts(), value);
      }
      values.put(setting, value);
    }
    return new Settings(values);
  }

  /** These values, and those of {@code weaker} where these are unset. */
  public Settings over(Settings weaker) {
    Map<Setting, String> merged = new HashMap<>(weaker.values);
    merged.putAll(values);
    return new Settings(merged);
  }

  public String text(Setting setting) {
    return values.getOrDefault(setting, setting.fallback());
  }

  public boolean isOn(Setting setting) {
    return Boolean.parseBoolean(text(setting));
  }

  public int count(Setting setting) {
    return Integer.parseInt(text(setting));
  }

  public List<String> list(Setting setting) {
    return setting.type().split(text(setting));
  }

  /**
   * The moment of this run in the configured zone; {@code clock} gives both when they are unset.
   */
  public ZonedDateTime now(Clock clock) {
    return now(clock.instant(), clock::getZone);
  }

  /** As {@link #now(Clock)}, for a run that began at {@code start}. */
  public ZonedDateTime now(Instant start, Supplier<ZoneId> ownZone) {
    ZoneId zone =
        values.containsKey(Setting.TIMEZONE) ? ZoneId.of(text(Setting.TIMEZONE)) : ownZone.get();
    return values.containsKey(Setting.NOW)
        ? NowParser.parse(text(Setting.NOW), zone)
        : start.atZone(zone);
  }

  public Set<Notation> notations() {
    List<String> chosen = list(Setting.NOTATIONS);
    Set<Notation> notations = EnumSet.noneOf(Notation.class);
    for (Notation notation : Notation.values()) {
      boolean isChosen = chosen.isEmpty() || chosen.contains(notation.key());
      if (notation.isInferred() ? isOn(Setting.PLAIN_DATES) : isChosen) {
        notations.add(notation);
      }
    }
    return notations;
  }
}
