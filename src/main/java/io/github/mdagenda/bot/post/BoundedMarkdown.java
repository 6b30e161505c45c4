package io.github.mdagenda.bot.post;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Markdown whose lists and tables shrink, each by its last rows, until the whole fits. */
public final class BoundedMarkdown {
  private record Block(String head, List<String> rows) {
    String upTo(int cap) {
      int shown = Math.min(cap, rows.size());
      int left = rows.size() - shown;
      return Stream.concat(
                  Stream.of(head).filter(text -> !text.isEmpty()), rows.stream().limit(shown))
              .collect(Collectors.joining("\n"))
          + (left == 0 ? "" : "\n\n_" + left + " more left out._");
    }
  }

  /** No row has fewer bytes, which bounds how many rows can fit. */
  private static final int SHORTEST_ROW = 4;

  private final List<Block> blocks = new ArrayList<>();

  /** Adds a block that is never cut, unless it is empty. */
  public BoundedMarkdown text(String markdown) {
    if (!markdown.isEmpty()) {
      blocks.add(new Block(markdown, List.of()));
    }
    return this;
  }

  /** Adds {@code head} and its rows, unless there are none. */
  public BoundedMarkdown rows(String head, List<String> rows) {
    if (!rows.isEmpty()) {
      blocks.add(new Block(head, rows));
    }
    return this;
  }

  /** The page in at most {@code bytes} of UTF-8. The longest lists lose rows first. */
  public String within(int bytes) {
    int fits = 0;
    int longest = blocks.stream().mapToInt(block -> block.rows.size()).max().orElse(0);
    int tooMany = Math.min(longest, bytes / SHORTEST_ROW) + 1;
    for (int cap = tooMany - 1; tooMany - fits > 1; cap = (fits + tooMany) / 2) {
      if (upTo(cap).getBytes(UTF_8).length <= bytes) {
        fits = cap;
      } else {
        tooMany = cap;
      }
    }
    return upTo(fits);
  }

  private String upTo(int cap) {
    return blocks.stream().map(block -> block.upTo(cap)).collect(Collectors.joining("\n\n"));
  }
}
