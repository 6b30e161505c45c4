package io.github.mdagenda.bot.forge;

import java.io.IOException;
import java.time.Instant;
import java.util.List;

/** A listing that is fetched a page at a time, for callers that can stop early. */
public interface IssuePages {
  /** The next page, less its pull requests. */
  List<Issue> next() throws IOException;

  /** Whether some issues may not have been given yet. This makes no request. */
  boolean hasMore();

  /** At least those that have changed after {@code time}, of the issues not given yet. */
  List<Issue> restChangedAfter(Instant time) throws IOException;
}
