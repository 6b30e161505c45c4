package io.github.mdagenda.bot.post;

import io.github.mdagenda.core.agenda.Board;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.Links;
import io.github.mdagenda.core.task.Checklist;
import io.github.mdagenda.core.text.Diagnostic;
import java.util.List;

/**
 * All that the dashboard and the job summary show.
 *
 * @param views the sections of each named view, by header
 */
public record Overview(
    Board board, List<Checklist> checklists, List<Diagnostic> problems, List<NamedView> views) {

  /** What one of the configured views lists. */
  public record NamedView(String header, List<Entry> entries) {}

  public long errors() {
    return problems.stream().filter(Diagnostic::isError).count();
  }

  public boolean isEmpty() {
    return board.isEmpty()
        && checklists.isEmpty()
        && problems.isEmpty()
        && views.stream().allMatch(view -> view.entries.isEmpty());
  }

  /** Adds the sections to {@code page}. No day is named, so they change only with the agenda. */
  public Page addTo(Page page, Rows rows) {
    page.text("**" + board.headline() + ".**");
    rows.addTable(page, heading("Overdue", board.overdue()), board.overdue());
    rows.addTable(page, heading("Today", board.today()), board.today());
    rows.addTable(page, heading("Still open", board.waiting()), board.waiting());
    rows.addTable(page, heading("Coming", board.coming()), board.coming());
    page.text(TimelineChart.of(board))
        .rows(heading("Undated", board.undated()) + "\n", rows.list(board.undated()));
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

  private static String progress(Checklist list, Links links) {

    return "| %s | %s %s%% | %s/%s |"
        .formatted(
            Phrases.checklist(list, links), list.bar(), list.percent(), list.done(), list.total());
  }
}
