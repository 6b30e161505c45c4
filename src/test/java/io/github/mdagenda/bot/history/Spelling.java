package io.github.mdagenda.bot.history;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One way to name a day in a command, and the day that it means. */
record Spelling(String words, LocalDate day) {
  /** The ways to name days after {@code today}, most of them {@code days} ahead. */
  static List<Spelling> after(LocalDate today, int days) {
    LocalDate day = today.plusDays(days);
    List<Spelling> all =
        new ArrayList<>(
            List.of(
                new Spelling("tomorrow", today.plusDays(1)),
                new Spelling(days + "d", day),
                new Spelling("+" + days + "d", day),
                new Spelling("1w", today.plusWeeks(1)),
                new Spelling("1m", today.plusMonths(1))));
    for (String pattern :
        List.of("uuuu-MM-dd", "EEEE", "EEE", "d MMMM", "MMM d, uuuu", "'until' EEEE")) {
      all.add(new Spelling(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(day), day));
    }
    return all;
  }
}
