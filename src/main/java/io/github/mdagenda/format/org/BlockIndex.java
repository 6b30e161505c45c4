package io.github.mdagenda.format.org;

import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.TextScan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a file's blocks are: {@code #+BEGIN_NAME} to {@code #+END_NAME}, dynamic blocks and LaTeX
 * environments. A block that is never closed is plain text.
 */
public final class BlockIndex {
  /** The blocks whose content is not Org. */
  private static final Set<String> VERBATIM =
      Set.of("_src", "_example", "_export", "_comment", "_verse");

  private final BitSet inside = new BitSet();
  private final BitSet verbatim = new BitSet();
  private final Map<Integer, Integer> ends = new HashMap<>();

  /**
   * A line that opens or closes a block.
   *
   * @param name {@code _src}, {@code :} for a dynamic block, or <code>{align}</code>
   * @param headlines how many lines above it look like headlines
   */
  private record Fence(int line, String name, boolean opens, int headlines) {}

  private BlockIndex() {}

  public static BlockIndex of(SourceFile source) {
    List<Fence> openings = new ArrayList<>();
    Map<String, Deque<Fence>> opened = new HashMap<>();
    Map<String, Deque<Fence>> closed = new HashMap<>();
    int headlines = 0;
    for (int line = 1; line <= source.lineCount(); line++) {
      headlines += Headline.levelOf(source, line) > 0 ? 1 : 0;
      Fence fence = fence(source, line, headlines);
      if (fence != null) {
        (fence.opens ? opened : closed)
            .computeIfAbsent(fence.name, name -> new ArrayDeque<>())
            .add(fence);
        if (fence.opens) {
          openings.add(fence);
        }
      }
    }
    BlockIndex blocks = new BlockIndex();
    Deque<Integer> limits = new ArrayDeque<>();
    for (Fence opening : openings) {
      while (!limits.isEmpty() && limits.element() < opening.line) {
        limits.pop();
      }
      Fence closing = closing(opening, next(closed, opening), next(opened, opening));
      if (closing != null
          && !blocks.isVerbatim(opening.line)
          && (limits.isEmpty() || closing.line < limits.element())) {
        blocks.add(opening, closing.line);
        limits.push(closing.line);
      }
    }
    return blocks;
  }

  /** Whether {@code line} is part of a block, its first and last line included. */
  public boolean contains(int line) {
    return inside.get(line);
  }

  /** Whether {@code line} is part of a block whose content is not Org, such as source code. */
  public boolean isVerbatim(int line) {
    return verbatim.get(line);
  }

  /** The last line of the block that opens on {@code line}, or 0 if none does. */
  public int endOf(int line) {
    return contains(line) ? ends.getOrDefault(line, 0) : 0;
  }

  private void add(Fence opening, int end) {
    ends.put(opening.line, end);
    if (!contains(opening.line)) {
      inside.set(opening.line, end + 1);
    }
    if (VERBATIM.contains(opening.name) || opening.name.startsWith("{")) {
      verbatim.set(opening.line, end + 1);
    }
  }

  /** A block whose end was forgotten must not swallow the headlines up to the next one's end. */
  private static @Nullable Fence closing(
      Fence opening, @Nullable Fence end, @Nullable Fence nextOpening) {
    boolean endsAnother =
        end != null
            && end.headlines > opening.headlines
            && nextOpening != null
            && nextOpening.line < end.line;
    return endsAnother ? null : end;
  }

  private static @Nullable Fence next(Map<String, Deque<Fence>> fences, Fence after) {
    Deque<Fence> named = fences.get(after.name);
    while (named != null && !named.isEmpty() && named.element().line <= after.line) {
      named.remove();
    }
    return named == null ? null : named.peek();
  }

  private static @Nullable Fence fence(SourceFile source, int line, int headlines) {
    String text = source.text();
    int start = LineChecks.textStart(source, line);
    int end = source.lineEnd(line);
    boolean latex = text.startsWith("\\", start);
    if (!latex && !text.startsWith("#+", start)) {
      return null;
    }
    int word = start + (latex ? 1 : 2);
    boolean opens = LineChecks.has(text, word, "begin");
    if (!opens && !LineChecks.has(text, word, "end")) {
      return null;
    }
    int from = word + (opens ? "begin" : "end").length();
    int to =
        latex
            ? Math.min(end, TextScan.find(text, '}', from, end) + 1)
            : LineChecks.skipWord(text, from, end);
    String name = text.substring(from, to).toLowerCase(Locale.ROOT);
    boolean named = latex ? name.startsWith("{") : name.startsWith("_") || name.equals(":");
    return named && (opens || LineChecks.skipBlanks(text, to, end) == end)
        ? new Fence(line, name, opens, headlines)
        : null;
  }
}
