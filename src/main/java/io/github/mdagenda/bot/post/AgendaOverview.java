package io.github.mdagenda.bot.post;

import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.agenda.UrgencyGroups;
import io.github.mdagenda.core.task.Checklist;
import io.github.mdagenda.core.text.Diagnostic;
import java.time.LocalDate;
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
    UrgencyGroups once = groups.eachOnce(LocalDate.MIN);
    page.text("**" + groups.headline() + ".**");
    section(page, "Overdue", rows.list(once.overdue()));
    section(page, "Today", rows.list(once.today()));
    section(page, "Still open", rows.list(once.waiting()));
    section(page, "Coming", rows.list(once.coming()));

    section(page, "Undated", rows.list(once.undated()));
    page.text(folded("Timeline", TimelineChart.of(once)));
    for (NamedView view : views) {
      section(page, Phrases.text(view.header), rows.plainList(view.entries));
    }
    return page.rows(
            "## Progress\n\n| Checklist | Progress | Done |\n|---|---|---|",
            checklists.stream().map(checklist -> progress(checklist, rows.links())).toList())
        .rows(
            heading("Problems", problems) + "\n",
            problems.stream().map(problem -> Phrases.problem(problem, rows.links())).toList());
  }

  private static void section(BoundedMarkdown page, String title, List<String> rows) {
    page.rows(heading(title, rows) + "\n", rows);
  }

  private static String folded(String summary, String markdown) {
    return markdown.isEmpty()
        ? ""
        : "<details><summary>" + summary + "</summary>\n\n" + markdown + "\n\n</details>";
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
