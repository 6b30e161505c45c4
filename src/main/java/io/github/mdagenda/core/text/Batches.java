package io.github.mdagenda.core.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Shares out the work on a long list among the cores. A short list is not worth a thread. */
public final class Batches {
  private static final int SIZE = 2048;

  private Batches() {}

  /** The work on the indices from {@code from} up to {@code to}. */
  public interface BatchWork<T> {
    List<T> on(int from, int to);
  }

  /** The results for all {@code count} indices, in order. */
  public static <T> List<T> flatMap(int count, BatchWork<T> work) {
    if (count <= SIZE) {
      return work.on(0, count);
    }
    List<T> all = new ArrayList<>();
    IntStream.range(0, (count + SIZE - 1) / SIZE)
        .parallel()
        .mapToObj(batch -> work.on(batch * SIZE, Math.min(count, (batch + 1) * SIZE)))
        .toList()
        .forEach(all::addAll);
    return all;
  }

  /** Does {@code work} on each of {@code parts}, which have {@code count} things between them. */
  public static <T> void forEach(Collection<T> parts, int count, Consumer<T> work) {
    (count <= SIZE ? parts.stream() : parts.parallelStream()).forEach(work);
  }
}
