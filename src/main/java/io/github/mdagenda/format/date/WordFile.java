package io.github.mdagenda.format.date;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads the lists of words that are packed with the program, which have one entry on each line. */
public final class WordFile {
  private WordFile() {}

  /**
   * The lines of the file {@code name} beside {@code owner}, each cut at its first {@code
   * separator}. Lines without one, and those that start with "#", are left out.
   */
  public static List<Map.Entry<String, String>> entries(
      Class<?> owner, String name, String separator) {
    List<Map.Entry<String, String>> entries = new ArrayList<>();
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
      for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
        int cut = line.indexOf(separator);
        if (cut > 0 && !line.startsWith("#")) {
          entries.add(
              Map.entry(line.substring(0, cut), line.substring(cut + separator.length()).strip()));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return entries;
  }
}
