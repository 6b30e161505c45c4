package io.github.mdagenda.bot.dashboard;

import io.github.mdagenda.bot.forge.ForgeLimits;
import io.github.mdagenda.bot.forge.Issue;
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
import io.github.mdagenda.bot.request.TickBoxes;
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
  /** A tick that waits has a longer comment, and perhaps a line of its own. */
  private static final int ROOM_FOR_A_TICK = 200;

  private final FileState files;
  private final ReminderPlan plan;
  private final EntryRows rows;
  private final TickBoxes boxes;
  private final Snapshot snapshot;
  private final String idleWarning;

  public DashboardText(Snapshot snapshot) {
    Project project = snapshot.project();
    this.files = snapshot.listedFiles();
    this.plan = snapshot.reminders();
    this.rows =
        new EntryRows(
            new RichText(files.documents(), project.links(project.defaultBranch())),
            plan::reference);
    this.snapshot = snapshot;
    this.boxes = snapshot.boxes();
    this.idleWarning = IdleWarning.of(project, files.job().now());
  }

  boolean hasAgenda() {
    return !files.overview().isEmpty();
  }

  /** The body of a new dashboard. */
  String dashboard(Marker base) {
    BoundedMarkdown page = page();
    Marker marker = new IndexField(snapshot).in(showing(base, page), MarkedBody.EMPTY);
    return boxes.body(marker, page.within(MarkedBody.EMPTY.room(marker)));
  }

  /** The body of {@code issue} with the dashboard in it, unless it already shows that. */
  Optional<String> dashboard(Issue issue, Marker base) {
    BoundedMarkdown page = page();
    MarkedBody old = MarkedBody.of(issue.body());
    IndexField index = new IndexField(snapshot);
    Marker shown = showing(base, page);
    if (MarkedBody.marker(issue.body()).equals(Optional.of(shown)) && index.isCurrent(shown, old)) {
      Optional<String> corrected = boxes.corrected(issue);
      // A line that was kept for its tick goes only when the text is drawn again.
      if (corrected.isEmpty() || !TickBoxes.keepsLines(issue)) {
        return corrected;
      }
    }
    Marker marker = index.in(shown, old);
    int room = old.room(marker) - boxes.ticks(issue).size() * ROOM_FOR_A_TICK;
    return Optional.of(boxes.body(issue, marker, page.within(room)));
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

  private BoundedMarkdown page() {
    return files
        .overview()
        .addTo(
            new BoundedMarkdown().text(idleWarning),
            new EntryRows(rows.text(), rows.issues(), this::item))
        .text(
            "<sub>%sSubscribe to this issue for the daily digest. You hear of a reminder only if you watch this repository or are assigned to it.</sub>"
                .formatted(boxes.isOffered() ? "Tick a task to finish it in its file. " : ""));
  }

  private Marker showing(Marker base, BoundedMarkdown page) {
    return DashboardIssues.following(base, plan.followed())
        .with("text", Hashes.of(12, page.within(ForgeLimits.BODY)));
  }

  /** A task of another repository cannot be ticked here. */
  private String item(Entry entry, String row) {
    return boxes
        .index()
        .of(entry.task())
        .filter(box -> entry.origin() == null)
        .map(box -> boxes.item("", box, row))
        .orElse("- " + row);
  }

  /** The tasks, less what people have closed or snoozed. */
  private UrgencyGroups undismissed() {
    List<Entry> entries =
        files.entries().stream().filter(entry -> !plan.isDismissed(entry)).toList();
    return UrgencyGroups.of(entries, files.job().now().toLocalDateTime());
  }
}
