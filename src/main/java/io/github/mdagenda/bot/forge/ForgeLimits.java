package io.github.mdagenda.bot.forge;

/** What GitHub accepts. Those that its API description omits are from its error messages. */
public final class ForgeLimits {
  /** Characters in an issue's title. */
  public static final int TITLE = 256;

  /** Characters in the body of an issue or a comment. */
  public static final int BODY = 65_536;

  /** Characters in a label's name. */
  public static final int LABEL = 50;

  /** Characters in a label's description. */
  public static final int LABEL_DESCRIPTION = 100;

  public static final int LABELS_PER_ISSUE = 100;
  public static final int ASSIGNEES_PER_ISSUE = 10;
  public static final int COMMENTS_PER_ISSUE = 2_500;

  /** Bytes in a check run's summary, although the API description says characters. */
  public static final int CHECK_SUMMARY = 65_535;

  /** Bytes in a step's summary, by the runner's source. A larger one is dropped whole. */
  public static final int STEP_SUMMARY = 1024 * 1024;

  /** Days without activity after which a public repository's schedules are disabled. */
  public static final int IDLE_DAYS = 60;

  private ForgeLimits() {}
}
