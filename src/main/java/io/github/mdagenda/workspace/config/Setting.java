package io.github.mdagenda.workspace.config;

import java.util.Locale;

/** Everything that an action input, a flag of {@code sync} or a configuration key can set. */
public enum Setting {
  FILES(Type.LINES, "", "Files, folders or globs to read. By default every Markdown and Org file."),
  EXCLUDE(Type.LINES, "", "Files, folders or globs to leave out."),
  TIMEZONE(Type.ZONE, "", "The time zone of the dates, such as Europe/Berlin."),
  NOTATIONS(Type.NOTATIONS, "", "The Markdown notations to read. By default all."),
  PLAIN_DATES(
      Type.SWITCH, "false", "Also read dates that are in no notation, as in tables and lists."),
  ISSUES(Type.SWITCH, "true", "Open an issue when a reminder falls due."),
  DASHBOARD(Type.SWITCH, "true", "Keep the Agenda issue."),
  DIGEST(Type.SWITCH, "true", "Comment on the Agenda issue once a day."),
  CHECK(Type.SWITCH, "true", "Annotate commits with a check run."),
  PR_COMMENT(Type.SWITCH, "true", "Comment on pull requests that change the agenda."),
  WRITE_BACK(Type.SWITCH, "true", "Finish an item when its issue is closed as completed."),
  UPDATES(Type.oneOf("commit", "pull-request", "off"), "commit", "How file changes arrive."),
  COOKIES(Type.SWITCH, "false", "Keep [2/5] and [40%] in Markdown true."),
  CODE_EXPORT(Type.SWITCH, "false", "Commit the targets of write expressions."),
  CALENDAR_FILE(Type.TEXT, "", "Keep a calendar feed at this path in the repository."),
  MERGE(Type.LINES, "", "Agenda JSON files of other repositories to show as well."),
  VIEWS(Type.WORDS, "", "Named views to add to the dashboard."),
  MATCH(Type.TEXT, "", "Only items that fit this Org match get issues."),
  LABEL(Type.LABEL, "agenda", "The label on every issue that the bot opens."),
  MAX_NEW_ISSUES(Type.COUNT, "10", "How many issues one run may open."),
  FAIL_ON(Type.oneOf("never", "error", "overdue"), "never", "What makes the run fail."),
  WRITE_INTERVAL_MS(Type.COUNT, "1000", "The pause between writes to GitHub."),
  DRY_RUN(Type.SWITCH, "false", "Print the plan and change nothing."),
  NOW(Type.MOMENT, "", "Act as if it were this moment, such as 2026-01-15T08:00.");

  @SuppressWarnings("ImmutableEnumChecker") // A record of an enum and a string.
  private final Type type;

  private final String fallback;
  private final String description;

  Setting(Type type, String fallback, String description) {
    this.type = type;
    this.fallback = fallback;
    this.description = description;
  }

  /** The name that users write, such as {@code max-new-issues}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The value when nothing sets it; empty for none. */
  public String fallback() {
    return fallback;
  }

  public String description() {
    return description;
  }

  public Type type() {
    return type;
  }
}
