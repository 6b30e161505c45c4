package io.github.mdagenda.view.page;

import static java.util.stream.Collectors.joining;

import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.task.Checklist;
import io.github.mdagenda.core.text.Html;
import io.github.mdagenda.core.text.Strings;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The frame of the page: heading, filters, the place for the month grid, list and progress. */
public final class AgendaPage {
  private static final DateTimeFormatter LONG_DATE =
      DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.ENGLISH);

  private AgendaPage() {}

  /** Writes the page in pieces. Its subject is {@code repository} if that is known. */
  public static List<String> of(
      Agenda agenda, List<Checklist> checklists, @Nullable String repository, LineLinks links) {
    String title = repository == null ? "Agenda" : "Agenda of " + repository;
    String top =
        """
        <div id="page" lang="en" data-today="%s">
        <header><h1>%s</h1><p>As of %s · %s</p></header>
        <form id="filters" role="search" hidden>
        <label>Search <input name="text" type="search" autocomplete="off" aria-keyshortcuts="/"></label>
        %s<button type="reset">Clear</button>
        <output id="count" aria-live="polite"></output>
        </form>
        <main>
        <div id="overview">
        <section id="month" hidden>
        <nav aria-label="Month"><h2 id="month-name" aria-live="polite"></h2>
        <button id="previous" aria-label="Previous month">‹</button>
        <button id="current">Today</button>
        <button id="next" aria-label="Next month">›</button></nav>
        <table aria-labelledby="month-name">
        <thead><tr><th>Mon</th><th>Tue</th><th>Wed</th><th>Thu</th><th>Fri</th><th>Sat</th><th>Sun</th></tr></thead>
        <tbody></tbody>
        </table>
        </section>
        %s</div>
        <div id="list">
        """
            .formatted(
                agenda.today(),
                Html.text(title),
                LONG_DATE.format(agenda.today()),
                Html.text(agenda.now().getZone().getId().replaceFirst("^Z$", "UTC")),
                filters(agenda.entries()),
                progress(checklists, links));
    String script = Html.asset(AgendaPage.class, "page.js");
    List<String> pieces = new ArrayList<>();
    pieces.add(Html.opening(title, Html.asset(AgendaPage.class, "page.css"), script) + top);
    pieces.addAll(new EntryList(agenda, links).pieces());
    pieces.add("</div>\n</main>\n</div>\n" + Html.closing(script));
    return pieces;
  }

  private static String filters(List<Entry> entries) {
    return select("Label", entries.stream().flatMap(entry -> entry.task().labels().stream()))
        + select("Assignee", entries.stream().flatMap(entry -> entry.task().assignees().stream()))
        + select(
            "Repository",
            entries.stream()
                .map(Entry::origin)
                .filter(Objects::nonNull)
                .map(Entry.Origin::repository));
  }

  private static String select(String name, Stream<String> values) {
    String options =
        values
            .map(Strings::printable)
            .distinct()
            .sorted(String.CASE_INSENSITIVE_ORDER)
            .map(Html::text)
            .map(value -> "<option value=\"" + value + "\">" + value + "</option>")
            .collect(joining());
    return options.isEmpty()
        ? ""
        : "<label>%s <select name=\"%s\"><option value=\"\">All</option>%s</select></label>\n"
            .formatted(name, name.toLowerCase(Locale.ROOT), options);
  }

  private static String progress(List<Checklist> checklists, LineLinks links) {
    if (checklists.isEmpty()) {
      return "";
    }
    StringBuilder html = new StringBuilder("<section id=\"progress\"><h2>Progress</h2><ul>\n");
    for (Checklist list : checklists) {
      html.append(
          "<li>%s<progress value=\"%s\" max=\"%s\" aria-label=\"%s\"></progress><span>%2$s/%3$s</span></li>\n"
              .formatted(
                  EntryList.link(list.title(), links.to(list.file(), list.line())),
                  list.done(),
                  list.total(),
                  Html.text(list.title())));
    }
    return html.append("</ul></section>\n").toString();
  }
}
