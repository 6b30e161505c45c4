package io.github.mdagenda.format.markdown.block;

import java.util.Locale;

/** Bounds on one file, far above real use, that keep any file within a 512 MB heap. */
public enum FileLimit {
  LINES(1_000_000, "lines"),
  BLOCKS(250_000, "headings, paragraphs and list items"),
  EXPRESSIONS(100_000, "expressions"),
  ARGUMENTS(10_000, "arguments in one expression"),
  STATES(1_000, "states in one use"),
  DATES(100_000, "dates"),
  REPEATS(5_000, "repeating dates"),
  PROBLEMS(100_000, "problems");

  private final int most;
  private final String things;

  FileLimit(int most, String things) {
    this.most = most;
    this.things = things;
  }

  /** Stops the reading of a file that has {@code count} of these, if that is too many. */
  public void check(int count) {
    if (count > most) {
      throw new ExceededException(
          String.format(Locale.ROOT, "it has more than the limit of %,d %s", most, things));
    }
  }

  /** The file is not read at all: a part of its tasks would look as if the rest were deleted. */
  public static final class ExceededException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ExceededException(String message) {
      super(message);
    }
  }
}
