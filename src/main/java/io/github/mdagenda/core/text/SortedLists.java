package io.github.mdagenda.core.text;

import java.util.List;
import java.util.function.Predicate;

/** Binary search by a test, for lists whose elements are not themselves the keys. */
public final class SortedLists {
  private SortedLists() {}

  /** How many elements pass {@code test}, given that those that do come first in {@code list}. */
  public static <T> int countLeading(List<T> list, Predicate<T> test) {
    int low = 0;
    int high = list.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(list.get(middle))) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
