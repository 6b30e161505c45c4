package io.github.mdagenda.bot.history;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** All that a history may do to a forge, so that it can be played against any of them. */
interface HostedRepository {
  /** What a run of the bot did. {@code writes} names the requests that changed something. */
  record BotRun(int code, String log, List<String> writes) {}

  /** Who comments. Of the people, only the writer has write access. */
  enum Speaker {
    WRITER,
    STRANGER,
    BOT
  }

  /** Sets one of the bot's settings for its next runs. */
  void configure(String setting, String value);

  /** Commits these files to the default branch, in one commit. */
  void push(Map<String, String> files);

  String file(String path);

  /** Every issue, open or closed, oldest first. */
  List<SeenIssue> issues();

  /** From now on only people can push, and the bot must open a pull request. */
  void protectBranch();

  /**
   * A file as the bot's open pull request has it, or as the default branch does if none is open.
   */
  String proposedFile(String path);

  /** Merges the bot's pull request, if one is open and up to date, and says whether it did. */
  boolean mergeProposal();

  /** Closes the bot's pull request, if one is open, and says whether it did. */
  boolean declineProposal();

  /** This and the following changes of an issue are a person's. */
  void close(int issue, boolean completed);

  void reopen(int issue);

  void edit(int issue, String title, String body);

  void label(int issue, String label, boolean present);

  /** Returns the comment's id. */
  long comment(int issue, Speaker speaker, String text);

  void editComment(long id, String text);

  /** How many have given the comment a thumbs-up. */
  int thumbsUp(long id);

  /** A bot merges a person's pull request that closes the issue, which counts as their closing. */
  void closeByMerge(int issue);

  /** Another bot closes an issue, after labelling it and commenting on it if {@code warned}. */
  void sweep(int issue, String login, boolean completed, boolean warned);

  /** Sets the day for the forge and for the bot's next runs. */
  void turnTo(LocalDate day);

  /** Runs the bot as its schedule would, with plain dates switched on. */
  BotRun runBot();

  /** Fails if the last run took itself to have work, where this forge can tell. */
  default void checkLastRunWasIdle() {}

  /** The query by which a link asks for a file's source, with its lines. */
  String sourceQuery();

  /** Whether a list of issues says who closed each. */
  boolean listsCloser();
}
