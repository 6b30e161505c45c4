package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEdit;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Where a reminder stands with {@code /snooze}. The marker has the moment at which one ends. */
enum Snooze {
  /** It has none, or a person has ended it by closing the issue or taking the label off. */
  NONE,
  ASLEEP,
  /** Its moment has come, and people have not been told. */
  OVER;

  static final String LABEL = "snoozed";

  static Snooze of(ReminderIssue reminder, LocalDateTime now) {
    Issue issue = reminder.issue();
    return reminder
        .marker()
        .snoozedUntil()
        .filter(until -> issue.hasLabel(LABEL) && (issue.isOpen() || issue.isSwept()))
        .map(until -> now.isBefore(until) ? ASLEEP : OVER)
        .orElse(NONE);
  }

  /** {@code edit}, which leaves the issue with the marker {@code next}, and the label to match. */
  static IssueEdit labelling(IssueEdit edit, ReminderIssue reminder, ReminderMarker next) {
    List<String> labels =
        new ArrayList<>(Objects.requireNonNullElse(edit.labels(), reminder.issue().labels()));
    boolean wasSnoozed = reminder.marker().snoozedUntil().isPresent();
    if (next.snoozedUntil().isEmpty()) {
      return wasSnoozed && labels.removeIf(LABEL::equalsIgnoreCase)
          ? edit.withLabels(labels)
          : edit;
    }
    return labels.stream().anyMatch(LABEL::equalsIgnoreCase)
        ? edit
        : edit.withLabels(Stream.concat(labels.stream(), Stream.of(LABEL)).toList());
  }
}
