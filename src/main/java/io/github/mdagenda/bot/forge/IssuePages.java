package io.github.mdagenda.bot.forge;

import java.io.IOException;
import java.util.List;

/** A listing that is fetched a page at a time, for callers that can stop early. */
public interface IssuePages {
  /** The next page, less its pull requests. */
  List<Issue> next() throws IOException;

  /** Whether {@link #next} may give more. This makes no request. */
  boolean hasMore();
}
