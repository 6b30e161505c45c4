package io.github.mdagenda.bot.forge;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One atomic change to an issue. What is null stays as it is.
 *
 * @param why for the log, such as "the task is done"
 */
public record IssueEdit(
    String why,
    String body,
    @Nullable String title,
    @Nullable List<String> labels,
    @Nullable List<String> assignees,
    Issue.@Nullable State state,
    @Nullable DueDate due) {
  /** A new due date, for a server whose issues have one. With no day, it is removed. */
  public record DueDate(@Nullable LocalDate day) {}

  public static IssueEdit ofBody(String why, String body) {
    return new IssueEdit(why, body, null, null, null, null, null);
  }

  public IssueEdit withLabels(List<String> next) {
    return new IssueEdit(why, body, title, next, assignees, state, due);
  }

  public IssueEdit withState(Issue.State next) {
    return new IssueEdit(why, body, title, labels, assignees, next, due);
  }

  /** What {@code issue} looks like after this edit. */
  public Issue appliedTo(Issue issue) {
    return new Issue(
        issue.number(),
        title == null ? issue.title() : title,
        body,
        issue.author(),
        state == null ? issue.state() : state,
        state == null ? issue.closing() : null,
        issue.updatedAt(),
        labels == null ? issue.labels() : labels,
        assignees == null ? issue.assignees() : assignees,
        issue.comments());
  }

  public boolean closes() {
    return state != null && state != Issue.State.OPEN;
  }
}
