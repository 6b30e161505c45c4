package io.github.mdagenda.workspace.config;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the {@code now} setting. */
final class NowParser {
  private static final Pattern MOMENT =
      Pattern.compile(
          "(\\d{4})-(\\d\\d)-(\\d\\d)(?:[T ](\\d\\d):(\\d\\d)(?::(\\d\\d)(?:\\.\\d+)?)?(Z|[+-][\\d:]+)?)?");

  private NowParser() {}

  /** {@code text} as a moment in {@code zone}. It is local unless it has an offset. */
  static ZonedDateTime parse(String text, ZoneId zone) {
    Matcher parts = MOMENT.matcher(text);
    if (!parts.matches()) {
      throw new DateTimeException(text);
    }
    int[] fields = new int[6];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = parts.group(i + 1) == null ? 0 : Integer.parseInt(parts.group(i + 1));
    }
    LocalDateTime local =
        LocalDateTime.of(fields[0], fields[1], fields[2], fields[3], fields[4], fields[5]);
    return parts.group(7) == null
        ? local.atZone(zone)
        : local.atOffset(ZoneOffset.of(parts.group(7))).atZoneSameInstant(zone);
  }
}
