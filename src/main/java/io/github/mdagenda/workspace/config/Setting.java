package io.github.mdagenda.workspace.config;

import java.util.Locale;

/** Everything that an action input, a flag of {@code sync} or a configuration key can set. */
public enum Setting {
  FILES(
      SettingType.PATHS,
      "",
      "Files, folders or globs to read. By default every Markdown and Org file."),
  EXCLUDE(SettingType.PATHS, "", "Files, folders or globs to leave out."),
  TIMEZONE(SettingType.ZONE, "", "The time zone of the dates, such as Europe/Berlin."),
  NOTATIONS(SettingType.NOTATIONS, "", "The Markdown notations to read. By default all."),
  PLAIN_DATES(
      SettingType.SWITCH,
      "false",
      "Also read dates that are in no notation, as in tables and lists."),
  ISSUES(SettingType.SWITCH, "true", "Open an issue when a reminder falls due."),
  DASHBOARD(SettingType.SWITCH, "true", "Keep the Agenda issue."),
  DIGEST(SettingType.SWITCH, "true", "Comment on the Agenda issue once a day."),
  CHECK(SettingType.SWITCH, "true", "Annotate commits with a check run."),
  PR_COMMENT(SettingType.SWITCH, "true", "Comment on pull requests that change the agenda."),
  WRITE_BACK(SettingType.SWITCH, "true", "Finish a task when its issue is closed as completed."),
  UPDATES(SettingType.DELIVERY, "commit", "How file changes arrive."),
  COOKIES(SettingType.SWITCH, "false", "Keep [2/5] and [40%] in Markdown true."),
  CODE_EXPORT(SettingType.SWITCH, "false", "Commit the targets of write expressions."),
  CALENDAR_FILE(SettingType.FILE, "", "Keep a calendar feed at this path in the repository."),
  MERGE(SettingType.PATHS, "", "Agenda JSON files of other repositories to show as well."),
  VIEWS(SettingType.NAMES, "", "Named views to add to the dashboard."),
  MATCH(SettingType.MATCH, "", "Only tasks that fit this Org match get issues."),
  LABEL(SettingType.LABEL, "agenda", "The label on every issue that the bot opens."),
  LEAD_DAYS(
      SettingType.DAYS, "0", "How many days ahead a task with only a deadline gets its issue."),
  ASSIGNEES(
      SettingType.LOGINS,
      "",
      "Who gets the issues of tasks that name nobody: logins, or codeowners."),
  NOTIFY_FORMAT(
      SettingType.CHAT, "", "The chat service that gets the digest, if its address does not tell."),
  FORGE(SettingType.FORGE, "", "The kind of server. By default the address of its API tells."),
  MAX_NEW_ISSUES(SettingType.COUNT, "10", "How many issues one run may open."),
  FAIL_ON(SettingType.FAILURE, "never", "What makes the run fail."),
  WRITE_INTERVAL_MS(SettingType.COUNT, "1000", "The pause between writes to the server."),
  DRY_RUN(SettingType.SWITCH, "false", "Print the plan and change nothing."),
  NOW(SettingType.MOMENT, "", "Act as if it were this moment, such as 2026-01-15T08:00.");

  private final SettingType type;

  private final String fallback;
  private final String description;

  Setting(SettingType type, String fallback, String description) {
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

  public SettingType type() {
    return type;
  }
}
