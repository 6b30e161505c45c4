package io.github.mdagenda.bot.forge;

import java.util.List;

/** A finished check of one commit. */
public record CheckRun(
    String name,
    String commit,
    Conclusion conclusion,
    String title,
    String summary,
    List<Annotation> annotations) {

  /** Only a failure blocks a merge. */
  public enum Conclusion {
    SUCCESS,
    NEUTRAL,
    FAILURE
  }
}
