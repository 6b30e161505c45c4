package io.github.mdagenda.bot.run;

import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.bot.forge.PullRequest;
import io.github.mdagenda.bot.forge.Revision;
import io.github.mdagenda.bot.index.Coverage;
import io.github.mdagenda.bot.reminder.ReminderPlan;
import io.github.mdagenda.bot.request.BodyEdit;
import io.github.mdagenda.bot.request.BoxIndex;
import io.github.mdagenda.bot.request.Tick;
import io.github.mdagenda.bot.request.TickBoxes;
import io.github.mdagenda.bot.request.UnheardComments;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * All that a run knows of the repository at one moment. Each {@link Stage} plans from one. It never
 * changes.
 */
public final class Snapshot {
  private final Project project;
  private FileState files;
  private List<Issue> issues = List.of();
  private String self = "";
  private @Nullable Revision tip;
  private Set<String> receipts = Set.of();
  private @Nullable PullRequest pullRequest;
  private List<Comment> digests = List.of();
  private String labelDescription = "";
  private Map<String, String> waiting = Map.of();
  private List<UnheardComments> comments = List.of();
  private Coverage coverage = Coverage.NONE;
  private BoxIndex index;
  private @Nullable ReminderPlan reminders;
  private @Nullable FileState listedFiles;

  public Snapshot(Project project, FileState files) {
    this.project = project;
    this.files = files;
    this.index = new BoxIndex(files.documents());
  }

  public Project project() {
    return project;
  }

  public FileState files() {
    return files;
  }

  /** The files, with their plain dates listed as the issues call for. */
  public FileState listedFiles() {
    if (listedFiles == null) {
      listedFiles = files.knowing(issues);
    }
    return listedFiles;
  }

  /** The bot's own issues, oldest first. */
  public List<Issue> issues() {
    return issues;
  }

  /** The person whose token this is; empty for an app, and until a run has work to do. */
  public String self() {
    return self;
  }

  /** The default branch's last commit; none until a run has work to do. */
  public @Nullable Revision tip() {
    return tip;
  }

  /** The bot's latest pull request. */
  public @Nullable PullRequest pullRequest() {
    return pullRequest;
  }

  /** The dashboard's recent digests. */
  public List<Comment> digests() {
    return digests;
  }

  /** That of the bot's label; empty unless a stage has asked for it. */
  public String labelDescription() {
    return labelDescription;
  }

  /** Which issue belongs to which task, and what should become of each. */
  public ReminderPlan reminders() {
    if (reminders == null) {
      reminders = files.plan(project, issues, self, boxes(), coverage);
    }
    return reminders;
  }

  public TickBoxes boxes() {
    Job job = files.job();
    BodyEdit edit = job.event() instanceof RunEvent.OnRef ref ? ref.edit() : BodyEdit.NONE;
    return new TickBoxes(
        index, files.revision(), job.config().updatesFiles(), job.now(), edit, receipts, waiting);
  }

  /** The ticks in all issues that are not over. */
  public List<Tick> ticks() {
    TickBoxes boxes = boxes();
    return issues.stream().flatMap(issue -> boxes.ticks(issue).stream()).toList();
  }

  /** The comments that the issues' markers do not cover yet. */
  public List<UnheardComments> comments() {
    return comments;
  }

  public Snapshot withComments(List<UnheardComments> found) {
    return changed(next -> next.comments = found);
  }

  /**
   * This snapshot, knowing the id of the box that each of these ticks, by its receipt, waits for.
   */
  public Snapshot withWaiting(Map<String, String> boxes) {
    return changed(next -> next.waiting = boxes);
  }

  public Coverage coverage() {
    return coverage;
  }

  public Snapshot withCoverage(Coverage seen) {
    return changed(next -> next.coverage = seen);
  }

  public Snapshot withIssues(List<Issue> known) {
    return known.equals(issues) ? this : changed(next -> next.issues = known);
  }

  public Snapshot withFiles(FileState read, Revision commit) {
    return changed(next -> next.files = read).changed(next -> next.tip = commit);
  }

  public Snapshot withSelf(String login) {
    return changed(next -> next.self = login);
  }

  /** This snapshot, knowing that these requests of people are carried out or refused. */
  public Snapshot withReceipts(Collection<String> more) {
    Set<String> all = new HashSet<>(receipts);
    all.addAll(more);
    return changed(next -> next.receipts = all);
  }

  public Snapshot withPullRequest(@Nullable PullRequest latest) {
    return changed(next -> next.pullRequest = latest);
  }

  public Snapshot withDigests(List<Comment> recent) {
    return changed(next -> next.digests = recent);
  }

  public Snapshot withLabelDescription(String text) {
    return changed(next -> next.labelDescription = text);
  }

  /** A changed copy. It keeps what was costly to work out, if that still holds. */
  private Snapshot changed(Consumer<Snapshot> change) {
    Snapshot next = new Snapshot(project, files);
    next.issues = issues;
    next.self = self;
    next.tip = tip;
    next.receipts = receipts;
    next.pullRequest = pullRequest;
    next.digests = digests;
    next.labelDescription = labelDescription;
    next.waiting = waiting;
    next.coverage = coverage;
    next.comments = comments;
    change.accept(next);
    next.index =
        next.files.documents().equals(files.documents())
            ? index
            : new BoxIndex(next.files.documents());
    next.reminders = next.premises().equals(premises()) ? reminders : null;
    next.listedFiles = next.files.equals(files) && next.issues.equals(issues) ? listedFiles : null;
    return next;
  }

  private List<Object> premises() {
    return List.of(files, issues, self, receipts, waiting, coverage.index(), coverage.isWhole());
  }
}
