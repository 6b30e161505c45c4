package io.github.mdagenda.core.text;

import java.util.Arrays;

/** A growing list of ascending offsets. */
public final class Offsets {
  private int[] offsets;
  private int count;

  public Offsets(int expected) {
    offsets = new int[Math.max(1, expected)];
  }

  public void add(int offset) {
    if (count == offsets.length) {
      offsets = Arrays.copyOf(offsets, count * 2);
    }
    offsets[count++] = offset;
  }

  public boolean isEmpty() {
    return count == 0;
  }

  /** Whether any is from {@code start} up to, and not including, {@code end}. */
  public boolean anyBetween(int start, int end) {
    return firstFrom(start) < end;
  }

  /** The first that is not before {@code start}; {@link Integer#MAX_VALUE} if there is none. */
  public int firstFrom(int start) {
    int found = Arrays.binarySearch(offsets, 0, count, start);
    int first = found >= 0 ? found : -found - 1;
    return first < count ? offsets[first] : Integer.MAX_VALUE;
  }

  int[] toArray() {
    return Arrays.copyOf(offsets, count);
  }
}
