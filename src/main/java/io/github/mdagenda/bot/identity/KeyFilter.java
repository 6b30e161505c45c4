package io.github.mdagenda.bot.identity;

import io.github.mdagenda.core.text.Hashes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A set of strings in a few bits each. It may claim to hold one that it does not, but never denies
 * one that it does. It keeps the first bits of each string's hash, and fewer as it fills.
 *
 * @param hashes ascending, each of {@code bits} bits
 */
public record KeyFilter(int bits, List<Integer> hashes) {
  private static final int MOST_BITS = 28;

  public static final KeyFilter EMPTY = new KeyFilter(MOST_BITS, List.of());

  public boolean mayHold(String key) {
    return !hashes.isEmpty() && Collections.binarySearch(hashes, hash(key)) >= 0;
  }

  /** This set and {@code keys}, as exact as fits in about {@code bytes}. */
  public KeyFilter with(Collection<String> keys, int bytes) {
    if (keys.stream().allMatch(this::mayHold) && encode().length <= bytes) {
      return this;
    }
    KeyFilter next =
        new KeyFilter(
            bits,
            Stream.concat(hashes.stream(), keys.stream().map(this::hash))
                .sorted()
                .distinct()
                .toList());
    while (next.encode().length > bytes && next.bits > 1) {
      next =
          new KeyFilter(
              next.bits - 1, next.hashes.stream().map(hash -> hash >> 1).distinct().toList());
    }
    return next;
  }

  /** The gaps between the hashes in Rice's code: the high part in unary, then the low bits. */
  public byte[] encode() {
    int low = lowBits(bits, hashes.size());
    BitSet out = new BitSet();
    int at = 0;
    int previous = 0;
    for (int hash : hashes) {
      int gap = hash - previous;
      at += gap >> low;
      out.set(at++);
      for (int bit = 0; bit < low; bit++) {
        out.set(at++, (gap >> bit & 1) == 1);
      }
      previous = hash;
    }
    return out.toByteArray();
  }

  /** Reads {@code count} hashes that {@link #encode} wrote, unless the bytes hold fewer. */
  public static Optional<KeyFilter> decode(int bits, int count, byte[] bytes) {
    if (bits < 1 || bits > MOST_BITS) {
      return Optional.empty();
    }
    int low = lowBits(bits, count);
    BitSet in = BitSet.valueOf(bytes);
    List<Integer> hashes = new ArrayList<>();
    int hash = 0;
    for (int at = 0; hashes.size() < count; ) {
      int end = in.nextSetBit(at);
      if (end < 0) {
        return Optional.empty();
      }
      hash += (end - at) << low;
      at = end + 1;
      for (int bit = 0; bit < low; bit++) {
        hash += in.get(at++) ? 1 << bit : 0;
      }
      hashes.add(hash);
    }
    return Optional.of(new KeyFilter(bits, List.copyOf(hashes)));
  }

  /** The bits of the mean gap. */
  private static int lowBits(int bits, int count) {
    return Math.max(0, bits - (Integer.SIZE - Integer.numberOfLeadingZeros(count)));
  }

  private int hash(String key) {
    return Integer.parseInt(Hashes.of(MOST_BITS / 4, key), 16) >> (MOST_BITS - bits);
  }
}
