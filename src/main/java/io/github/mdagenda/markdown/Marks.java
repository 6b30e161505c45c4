package io.github.mdagenda.markdown;

import java.util.Arrays;

/**
 * The places in a file at which some kind of syntax may stand. One pass finds them, so that the
 * blocks without any, which are most, need not be looked into.
 */
final class Marks {
  private int[] offsets = new int[32];
  private int count;

  private Marks() {}

  /** The braces of a file, and the places where it may have another tool's date. */
  record Found(Marks braces, Marks fields) {}

  static Found in(String text) {
    Found found = new Found(new Marks(), new Marks());
    for (int at = next(text, 0); at < text.length(); at = next(text, at + 1)) {
      if (text.charAt(at) == '{' || text.charAt(at) == '}') {
        found.braces.add(at);
      } else if (Hints.mayBeField(text, at)) {
        found.fields.add(at);
      }
    }
    return found;
  }

  boolean isEmpty() {
    return count == 0;
  }

  boolean anyBetween(int start, int end) {
    int found = Arrays.binarySearch(offsets, 0, count, start);
    int first = found >= 0 ? found : -found - 1;
    return first < count && offsets[first] < end;
  }

  private static int next(String text, int from) {
    int end = text.length();
    for (int at = from; at < end; at++) {
      char c = text.charAt(at);
      if (c > 'z' || c == ':' || c == '@') {
        return at;
      }
    }
    return end;
  }

  private void add(int offset) {
    if (count == offsets.length) {
      offsets = Arrays.copyOf(offsets, count * 2);
    }
    offsets[count++] = offset;
  }
}
