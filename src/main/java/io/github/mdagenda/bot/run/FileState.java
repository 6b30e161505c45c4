package io.github.mdagenda.bot.run;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.bot.forge.Revision;
import io.github.mdagenda.bot.index.Coverage;
import io.github.mdagenda.bot.owners.Assignees;
import io.github.mdagenda.bot.post.AgendaOverview;
import io.github.mdagenda.bot.post.RichText;
import io.github.mdagenda.bot.reminder.AbsenceCheck;
import io.github.mdagenda.bot.reminder.ListedTasks;
import io.github.mdagenda.bot.reminder.PlanInputs;
import io.github.mdagenda.bot.reminder.ReminderPlan;
import io.github.mdagenda.bot.reminder.Triggers;
import io.github.mdagenda.bot.request.TickBoxes;
import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.agenda.DefaultView;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.UrgencyGroups;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.edit.upkeep.Upkeep;
import io.github.mdagenda.format.DocumentReaders;
import io.github.mdagenda.view.merge.AgendaMerger;
import io.github.mdagenda.view.query.View;
import io.github.mdagenda.workspace.config.Setting;
import io.github.mdagenda.workspace.files.DocumentLoader;
import io.github.mdagenda.workspace.files.FileSelection;
import io.github.mdagenda.workspace.files.FileTree;
import io.github.mdagenda.workspace.files.OverlayTree;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The parsed files at one revision.
 *
 * @param revision the commit or the branch that links to its lines should name
 * @param listed the tasks to show and count
 */
public record FileState(
    Job job,
    FileTree tree,
    String revision,
    Documents documents,
    Upkeep upkeep,
    ListedTasks listed,
    Assignees assignees) {

  /** These files with some {@code contents} replaced. Only those are parsed again. */
  public FileState with(Map<String, byte[]> contents) throws IOException {
    return contents.isEmpty()
        ? this
        : job.read(
            new OverlayTree(tree, Map.copyOf(contents)),
            revision,
            path -> contents.containsKey(path) ? Optional.empty() : documents.find(path));
  }

  /** The files of {@code commit}. Only those that differ from these are parsed. */
  public FileState in(Revision commit) throws IOException {
    if (tree.equals(commit.tree())) {
      return at(commit.commit());
    }
    Map<String, Document> same = unchangedIn(commit);
    return job.read(commit.tree(), commit.commit(), path -> Optional.ofNullable(same.get(path)));
  }

  /**
   * The tasks that {@code commit} had in the files that have tasks now, and in those that are
   * {@code wanted}. Other files are not fetched, however many have changed.
   */
  public Documents tasksIn(Revision commit, Predicate<String> wanted) throws IOException {
    Map<String, Document> same = unchangedIn(commit);
    return DocumentLoader.reload(
        commit.tree(),
        job.config().selection(),
        job.config().readOptions(),
        path ->
            wanted.test(path)
                    || documents.find(path).filter(now -> !now.tasks().isEmpty()).isPresent()
                ? Optional.ofNullable(same.get(path))
                : Optional.of(DocumentReaders.read(path, new byte[0], job.config().readOptions())),
        job.progress());
  }

  private Map<String, Document> unchangedIn(Revision commit) throws IOException {
    Map<String, Document> same = new HashMap<>();
    for (Document document : documents.all()) {
      if (commit.tree().holds(document.path(), document.source().bytes())) {
        same.put(document.path(), document);
      }
    }
    return same;
  }

  public FileState at(String other) {
    return new FileState(job, tree, other, documents, upkeep, listed, assignees);
  }

  /** These files, with its plain dates listed as the bot's {@code issues} call for. */
  public FileState knowing(Collection<Issue> issues) {
    return issues.isEmpty() || !job.config().isOn(Setting.PLAIN_DATES)
        ? this
        : new FileState(
            job,
            tree,
            revision,
            documents,
            upkeep,
            new ListedTasks(job.lapse(), absence(), issues),
            assignees);
  }

  /** The entries of other repositories that have not lapsed. */
  public List<Entry> merged() {
    return job.merged().stream().filter(entry -> !job.lapse().covers(entry.task())).toList();
  }

  /** The rows of the default view, with those that were merged in. */
  public List<Entry> entries() {
    List<Task> open =
        documents.tasks().stream().filter(task -> !task.isDone() && listed.test(task)).toList();
    List<Entry> entries = new ArrayList<>(DefaultView.entries(open, job.now().toLocalDate()));
    merged().stream().filter(entry -> !entry.task().isDone()).forEach(entries::add);
    return Entry.sorted(entries);
  }

  public Agenda agenda() {
    return new Agenda(
        job.now(), DefaultView.sections(entries(), job.now().toLocalDate()), upkeep.diagnostics());
  }

  public AgendaOverview overview() {
    LocalDateTime now = job.now().toLocalDateTime();
    List<AgendaOverview.NamedView> views = new ArrayList<>();
    for (View view : job.config().views()) {
      AgendaMerger merger = AgendaMerger.of(merged());
      List<Agenda.Section> sections =
          view.sections(merger.beside(documents), now, entry -> listed.test(entry.task()));
      Agenda shown = new Agenda(job.now(), merger.restore(sections), List.of());
      views.add(new AgendaOverview.NamedView(view.header(), shown.entries()));
    }
    return new AgendaOverview(
        UrgencyGroups.of(entries(), now), upkeep.checklists(), upkeep.diagnostics(), views);
  }

  ReminderPlan plan(
      Project project, Collection<Issue> issues, String self, TickBoxes boxes, Coverage coverage) {
    BotConfig config = job.config();
    LocalDateTime now = job.now().toLocalDateTime();
    return new ReminderPlan(
        absence(),
        issues,
        new PlanInputs(
            project,
            revision,
            config.label(),
            self,
            now,
            job.now().getZone(),
            config.wanted(documents, now),
            assignees,
            new Triggers(config.count(Setting.LEAD_DAYS)),
            new RichText(documents, project.links(project.defaultBranch())),
            boxes,
            config.isOn(Setting.WRITE_BACK),
            coverage.archive(),
            coverage.index().salt()));
  }

  private AbsenceCheck absence() {
    return new AbsenceCheck(documents, this::isDeleted, job.config().notations());
  }

  private boolean isDeleted(String file) {
    try {
      FileSelection selection = job.config().selection();
      return selection.discards(file) || (selection.covers(file) && !tree.isFile(file));
    } catch (IOException unknown) {
      return false;
    }
  }
}
