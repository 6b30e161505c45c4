package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.bot.post.Overview;
import io.github.mdagenda.bot.reminder.Evidence;
import io.github.mdagenda.bot.reminder.ListedTasks;
import io.github.mdagenda.bot.reminder.Plan;
import io.github.mdagenda.bot.reminder.Situation;
import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.agenda.Board;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.Timeline;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.Item;
import io.github.mdagenda.edit.upkeep.Upkeep;
import io.github.mdagenda.view.merge.Merger;
import io.github.mdagenda.view.query.View;
import io.github.mdagenda.workspace.config.Setting;
import io.github.mdagenda.workspace.files.FileChange;
import io.github.mdagenda.workspace.files.FileTree;
import io.github.mdagenda.workspace.files.Overlay;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One state of the files, read.
 *
 * @param revision the commit or the branch that links to its lines should name
 * @param listed the tasks to show and count
 */
record Reading(
    Job job,
    FileTree files,
    String revision,
    Documents documents,
    Upkeep upkeep,
    ListedTasks listed) {

  /** These files as they are after {@code changes}, in {@code commit}. */
  Reading after(List<FileChange> changes, String commit) throws IOException {
    Map<String, byte[]> contents = new HashMap<>();
    changes.forEach(change -> contents.put(change.path(), change.after()));
    return job.read(new Overlay(files, contents), commit);
  }

  Reading at(String other) {
    return new Reading(job, files, other, documents, upkeep, listed);
  }

  /** This reading, with its plain dates listed as the bot's {@code issues} call for. */
  Reading knowing(Collection<Issue> issues) {
    return issues.isEmpty() || !job.rules().isOn(Setting.PLAIN_DATES)
        ? this
        : new Reading(
            job,
            files,
            revision,
            documents,
            upkeep,
            new ListedTasks(job.lapse(), evidence(), issues));
  }

  /** The entries of other repositories that have not lapsed. */
  List<Entry> merged() {
    return job.merged().stream().filter(entry -> !job.lapse().covers(entry.item())).toList();
  }

  /** The rows of the default view, with those that were merged in. */
  List<Entry> entries() {
    List<Item> open =
        documents.items().stream().filter(item -> !item.isDone() && listed.test(item)).toList();
    List<Entry> entries = new ArrayList<>(Timeline.entries(open, job.now().toLocalDate()));
    merged().stream().filter(entry -> !entry.item().isDone()).forEach(entries::add);
    return Entry.sorted(entries);
  }

  Agenda agenda() {
    return new Agenda(
        job.now(), Timeline.sections(entries(), job.now().toLocalDate()), upkeep.diagnostics());
  }

  Overview overview() {
    LocalDateTime now = job.now().toLocalDateTime();
    List<Overview.NamedView> views = new ArrayList<>();
    for (View view : job.rules().views()) {
      Merger merger = Merger.of(merged());
      List<Agenda.Section> sections =
          view.sections(merger.beside(documents), now, entry -> listed.test(entry.item()));
      Agenda shown = new Agenda(job.now(), merger.restore(sections), List.of());
      views.add(new Overview.NamedView(view.header(), shown.entries()));
    }
    return new Overview(Board.of(entries(), now), upkeep.checklists(), upkeep.diagnostics(), views);
  }

  Plan plan(Project project, Collection<Issue> issues, String self, Set<String> receipts) {
    Rules rules = job.rules();
    LocalDateTime now = job.now().toLocalDateTime();
    return new Plan(
        evidence(),
        issues,
        new Situation(
            project,
            revision,
            rules.label(),
            self,
            now,
            job.now().getZone(),
            rules.wanted(documents, now),
            receipts));
  }

  private Evidence evidence() {
    return new Evidence(documents, this::isDeleted, job.rules().notations());
  }

  private boolean isDeleted(String file) {
    try {
      return job.rules().selection().covers(file) && !files.isFile(file);
    } catch (IOException unknown) {
      return false;
    }
  }
}
