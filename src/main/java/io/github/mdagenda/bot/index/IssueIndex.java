package io.github.mdagenda.bot.index;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.identity.KeyFilter;
import io.github.mdagenda.bot.reminder.Archive;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Accounts for every issue of the bot's: it is to be read, or copied here, or archived.
 *
 * @param since every change to a labelled issue up to this time is reflected
 * @param toRead the issues that each run must read, which are mostly the open ones
 * @param copies closed issues without their text, ascending
 * @param keys those of the archived issues
 * @param highest no archived issue has a greater number
 */
public record IssueIndex(
    Instant since, List<Integer> toRead, List<Issue> copies, KeyFilter keys, int highest) {
  public static final IssueIndex EMPTY =
      new IssueIndex(Instant.EPOCH, List.of(), List.of(), KeyFilter.EMPTY, 0);

  public Archive archive() {
    return new Archive(
        keys,
        highest,
        Stream.concat(toRead.stream(), copies.stream().map(Issue::number))
            .collect(Collectors.toSet()));
  }

  /** Differs after any issue is archived, and is empty until one is. */
  public String salt() {
    return highest == 0 ? "" : "/" + keys.hashes().hashCode();
  }

  public IssueIndex since(Instant later) {
    return new IssueIndex(later, toRead, copies, keys, highest);
  }
}
