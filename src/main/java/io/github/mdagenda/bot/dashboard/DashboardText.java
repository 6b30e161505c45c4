package io.github.mdagenda.bot.dashboard;

import io.github.mdagenda.bot.forge.ForgeLimits;
import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.bot.marker.MarkedBody;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.bot.post.BoundedMarkdown;
import io.github.mdagenda.bot.post.Digest;
import io.github.mdagenda.bot.post.DigestContent;
import io.github.mdagenda.bot.post.EntryRows;
import io.github.mdagenda.bot.post.IdleWarning;
import io.github.mdagenda.bot.post.RichText;
import io.github.mdagenda.bot.reminder.ReminderPlan;
import io.github.mdagenda.bot.run.DashboardIssues;
import io.github.mdagenda.bot.run.FileState;
import io.github.mdagenda.bot.run.Snapshot;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.UrgencyGroups;
import io.github.mdagenda.core.text.Hashes;
import java.util.List;
import java.util.Optional;

/** Words the dashboard and the digest for one snapshot. */
public final class DashboardText {
  private final FileState files;
  private final ReminderPlan plan;
  private final EntryRows rows;
  private final String idleWarning;

  public DashboardText(Snapshot snapshot) {
    Project project = snapshot.project();
    this.files = snapshot.listedFiles();
    this.plan = snapshot.reminders();
    this.rows =
        new EntryRows(
            new RichText(files.documents(), project.links(project.defaultBranch())),
            plan::reference);
    this.idleWarning = IdleWarning.of(project, files.job().now());
  }

  boolean hasAgenda() {
    return !files.overview().isEmpty();
  }

  /** {@code body} with the dashboard in it, unless it already shows that. */
  Optional<String> dashboard(String body, Marker base) {
    Marker marker = DashboardIssues.following(base, plan.followed());
    MarkedBody parts = MarkedBody.of(body);
    BoundedMarkdown page =
        files
            .overview()
            .addTo(new BoundedMarkdown().text(idleWarning), rows)
            .text(
                "<sub>mdagenda keeps this issue in step with the files. Subscribe to it for the daily digest. You hear of a reminder only if you watch this repository or are assigned to it.</sub>");
    Marker next = marker.with("text", Hashes.of(12, page.within(ForgeLimits.BODY)));
    return MarkedBody.marker(body).equals(Optional.of(next))
        ? Optional.empty()
        : Optional.of(parts.with(next, page.within(parts.room(next))));
  }

  /** What today's digest says, for chat. */
  public Optional<DigestContent> digestContent() {
    return DigestContent.of(undismissed(), files.job().now().toLocalDate(), rows.links());
  }

  /** Today's digest as a comment. */
  Optional<String> digest(Marker marker) {
    String head = marker.render() + "\n";
    return Digest.of(undismissed(), files.job().now().toLocalDate(), rows)
        .map(page -> head + page.text(idleWarning).within(ForgeLimits.BODY - head.length()));
  }

  /** The tasks, less what people have closed. */
  private UrgencyGroups undismissed() {
    List<Entry> entries =
        files.entries().stream().filter(entry -> !plan.isDismissed(entry)).toList();
    return UrgencyGroups.of(entries, files.job().now().toLocalDateTime());
  }
}
