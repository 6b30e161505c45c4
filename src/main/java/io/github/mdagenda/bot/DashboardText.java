package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.ForgeLimits;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.bot.marker.ClosingCause;
import io.github.mdagenda.bot.marker.MarkedBody;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.bot.post.AgendaOverview;
import io.github.mdagenda.bot.post.BoundedMarkdown;
import io.github.mdagenda.bot.post.Digest;
import io.github.mdagenda.bot.post.EntryRows;
import io.github.mdagenda.bot.post.IdleWarning;
import io.github.mdagenda.bot.reminder.ReminderPlan;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.UrgencyGroups;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Hashes;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

/** What the dashboard and the digest should say, given one reading and its plan. */
final class DashboardText {
  private final FileState files;
  private final ReminderPlan plan;
  private final EntryRows rows;
  private final String idleWarning;
  private final AgendaOverview overview;

  DashboardText(FileState files, ReminderPlan plan, Project project) {
    this.files = files;
    this.plan = plan;
    this.rows =
        new EntryRows(project.links(project.defaultBranch()), task -> reference(plan, task));
    this.idleWarning = IdleWarning.of(project, files.job().now());
    this.overview = files.overview();
  }

  static String reference(ReminderPlan plan, Task task) {
    return plan.issueOf(task)
        .filter(issue -> issue.number() > 0)
        .map(issue -> "#" + issue.number() + (issue.isOpen() ? "" : " (closed)"))
        .orElse("");
  }

  boolean hasAgenda() {
    return !overview.isEmpty();
  }

  String newDashboard(Marker blank) {
    return dashboard("", blank).orElseThrow();
  }

  /** The issue's body with the dashboard in it, unless it already shows that. */
  Optional<String> dashboard(Issue issue, Marker blank) {
    Marker marker = MarkedBody.marker(issue.body()).orElse(blank).with("phase", "");
    return dashboard(issue.body(), ClosingCause.record(marker, issue));
  }

  private Optional<String> dashboard(String body, Marker base) {
    Marker marker = DashboardIssues.following(base, plan.followed());
    MarkedBody parts = MarkedBody.of(body);
    BoundedMarkdown page =
        overview
            .addTo(new BoundedMarkdown().text(idleWarning), rows)
            .text(
                "<sub>mdagenda keeps this issue in step with the files. Subscribe to it for the daily digest. You hear of a reminder only if you watch this repository or are assigned to it.</sub>");
    Marker next = marker.with("text", Hashes.of(12, page.within(ForgeLimits.BODY)));
    return MarkedBody.marker(body).equals(Optional.of(next))
        ? Optional.empty()
        : Optional.of(parts.with(next, page.within(parts.room(next))));
  }

  /** Today's digest, less what people have closed. */
  Optional<String> digest(Marker blank) {
    ZonedDateTime now = files.job().now();
    List<Entry> entries =
        files.entries().stream().filter(entry -> !plan.isDismissed(entry)).toList();
    String head = blank.with("day", now.toLocalDate().toString()).render() + "\n";
    return Digest.of(UrgencyGroups.of(entries, now.toLocalDateTime()), now.toLocalDate(), rows)
        .map(page -> head + page.text(idleWarning).within(ForgeLimits.BODY - head.length()));
  }
}
