package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.Limits;
import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.bot.marker.Body;
import io.github.mdagenda.bot.marker.ClosingCause;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.bot.post.Digest;
import io.github.mdagenda.bot.post.IdleWarning;
import io.github.mdagenda.bot.post.Overview;
import io.github.mdagenda.bot.post.Page;
import io.github.mdagenda.bot.post.Rows;
import io.github.mdagenda.bot.reminder.Plan;
import io.github.mdagenda.core.agenda.Board;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.task.Item;
import io.github.mdagenda.core.text.Hashes;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

/** What the dashboard and the digest should say, given one reading and its plan. */
final class Posts {
  private final Reading reading;
  private final Plan plan;
  private final Rows rows;
  private final String idleWarning;
  private final Overview overview;

  Posts(Reading reading, Plan plan, Project project) {
    this.reading = reading;
    this.plan = plan;
    this.rows = new Rows(project.links(project.defaultBranch()), item -> reference(plan, item));
    this.idleWarning = IdleWarning.of(project, reading.job().now());
    this.overview = reading.overview();
  }

  static String reference(Plan plan, Item item) {
    return plan.issueOf(item)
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
    Marker marker = Body.marker(issue.body()).orElse(blank).with("phase", "");
    return dashboard(issue.body(), ClosingCause.record(marker, issue));
  }

  private Optional<String> dashboard(String body, Marker base) {
    Marker marker = Dashboards.following(base, plan.followed());
    Body parts = Body.of(body);
    Page page =
        overview
            .addTo(new Page().text(idleWarning), rows)
            .text(
                "<sub>mdagenda keeps this issue in step with the files. Subscribe to it for the daily digest. You hear of a reminder only if you watch this repository or are assigned to it.</sub>");
    Marker next = marker.with("text", Hashes.of(12, page.within(Limits.BODY)));
    return Body.marker(body).equals(Optional.of(next))
        ? Optional.empty()
        : Optional.of(parts.with(next, page.within(parts.room(next))));
  }

  /** Today's digest, less what people have closed. */
  Optional<String> digest(Marker blank) {
    ZonedDateTime now = reading.job().now();
    List<Entry> entries =
        reading.entries().stream().filter(entry -> !plan.isDismissed(entry)).toList();
    String head = blank.with("day", now.toLocalDate().toString()).render() + "\n";
    return Digest.of(Board.of(entries, now.toLocalDateTime()), now.toLocalDate(), rows)
        .map(page -> head + page.text(idleWarning).within(Limits.BODY - head.length()));
  }
}
