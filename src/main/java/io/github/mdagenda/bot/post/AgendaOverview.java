package io.github.mdagenda.bot.post;

import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.agenda.UrgencyGroups;
import io.github.mdagenda.core.task.Checklist;
import io.github.mdagenda.core.text.Diagnostic;
import java.util.List;

/**
 * All that the dashboard and the job summary show.
 *
 * @param views the sections of each named view, by header
 */
public record AgendaOverview(
    UrgencyGroups groups,
    List<Checklist> checklists,
    List<Diagnostic> problems,
    List<NamedView> views) {

  /** What one of the configured views lists. */
  public record NamedView(String header, List<Entry> entries) {}

  public long errors() {
    return problems.stream().filter(Diagnostic::isError).count();
  }

  public boolean isEmpty() {
    return groups.isEmpty()
        && checklists.isEmpty()
        && problems.isEmpty()
        && views.stream().allMatch(view -> view.entries.isEmpty());
  }

  /** Adds the sections to {@code page}. No day is named, so they change only with the agenda. */
  public BoundedMarkdown addTo(BoundedMarkdown page, EntryRows rows) {
    page.text("**" + groups.headline() + ".**");
    rows.addTable(page, heading("Overdue", groups.overdue()), groups.overdue());
    rows.addTable(page, heading("Today", groups.today()), groups.today());
    rows.addTable(page, heading("Still open", groups.waiting()), groups.waiting());
    rows.addTable(page, heading("Coming", groups.coming()), groups.coming());
    page.text(TimelineChart.of(groups))
        .rows(heading("Undated", groups.undated()) + "\n", rows.list(groups.undated()));
    for (NamedView view : views) {
      rows.addTable(page, heading(Phrases.text(view.header), view.entries), view.entries);
    }
    return page.rows(
            "## Progress\n\n| Checklist | Progress | Done |\n|---|---|---|",
            checklists.stream().map(checklist -> progress(checklist, rows.links())).toList())
        .rows(
            heading("Problems", problems) + "\n",
            problems.stream().map(problem -> Phrases.problem(problem, rows.links())).toList());
  }

  private static String heading(String title, List<?> rows) {
    return "## " + title + " (" + rows.size() + ")";
  }

  private static String progress(Checklist list, LineLinks links) {

    return "| %s | %s %s%% | %s/%s |"
        .formatted(
            Phrases.checklist(list, links), list.bar(), list.percent(), list.done(), list.total());
  }
}
