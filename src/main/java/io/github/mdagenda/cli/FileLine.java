package io.github.mdagenda.cli;

import io.github.mdagenda.core.text.UsageException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@code FILE:LINE} argument. */
record FileLine(String file, int line) {
  static FileLine parse(String text) {
    Matcher parts = Pattern.compile("(.+):(\\d{1,9}):?").matcher(text);
    if (!parts.matches()) {
      throw new UsageException("expected FILE:LINE, such as README.md:12, not \"" + text + "\"");
    }
    return new FileLine(parts.group(1), Integer.parseInt(parts.group(2)));
  }

  @Override
  public String toString() {
    return file + ":" + line;
  }
}
