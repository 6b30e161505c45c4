package io.github.mdagenda.bot.request;

import java.util.List;

/**
 * The comments on one issue that its marker does not cover.
 *
 * @param commands those among them that people with write access gave
 * @param heard what the marker says once they are dealt with
 * @param isCostly whether the repository's latest comments did not show them all
 */
public record UnheardComments(
    int issue, List<IssueCommand> commands, HeardComments heard, boolean isCostly) {
  /** Mere talk that one request has shown is no reason for a run to write. */
  public boolean canWait() {
    return commands.isEmpty() && !isCostly;
  }
}
