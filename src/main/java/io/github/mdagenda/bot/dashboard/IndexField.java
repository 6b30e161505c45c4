package io.github.mdagenda.bot.dashboard;

import io.github.mdagenda.bot.index.IndexFormat;
import io.github.mdagenda.bot.index.IndexUpdate;
import io.github.mdagenda.bot.index.IssueIndex;
import io.github.mdagenda.bot.marker.MarkedBody;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.bot.request.TickBoxes;
import io.github.mdagenda.bot.run.DashboardIssues;
import io.github.mdagenda.bot.run.Snapshot;

/** Keeps the index in the dashboard's marker. */
final class IndexField {
  /** An index that would leave the agenda less room than this is left out. */
  private static final int LEAST_ROOM = 8_000;

  private final String repository;
  private final IndexUpdate update;
  private final IssueIndex next;

  IndexField(Snapshot snapshot) {
    this.repository = snapshot.project().name();
    this.update = new IndexUpdate(snapshot.coverage(), snapshot.files().job().config().label());
    TickBoxes boxes = snapshot.boxes();
    this.next =
        update.next(
            snapshot.reminders().retention(),
            snapshot.issues().stream()
                .filter(
                    issue ->
                        Marker.kindIn(issue.body()).isPresent() && !DashboardIssues.isOne(issue))
                .filter(
                    issue ->
                        issue.isOpen()
                            || boxes.corrected(issue).isPresent()
                            || !boxes.ticks(issue).isEmpty()));
  }

  /** Whether {@code marker}, which is that of {@code body}, has the index that it should. */
  boolean isCurrent(Marker marker, MarkedBody body) {
    return IndexFormat.read(marker, repository)
        .map(
            stored ->
                !stored.since().isBefore(next.since()) && stored.equals(next.since(stored.since())))
        .orElseGet(() -> in(marker, body).equals(marker));
  }

  Marker in(Marker marker, MarkedBody body) {
    Marker indexed = IndexFormat.write(marker, update.movedOn(next), repository);
    return body.room(indexed) < LEAST_ROOM ? marker.with(IndexFormat.FIELD, "") : indexed;
  }
}
