package io.github.mdagenda.core.text;

/**
 * A stretch of a {@link SourceFile}'s text, in UTF-16 units from 0.
 *
 * @param start the first offset inside
 * @param end the first offset after
 */
public record Range(int start, int end) {
  public Range {
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("not a range: " + start + ".." + end);
    }
  }

  public boolean contains(int offset) {
    return start <= offset && offset < end;
  }

  public boolean contains(Range other) {
    return start <= other.start && other.end <= end;
  }
}
