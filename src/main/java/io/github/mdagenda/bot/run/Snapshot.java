package io.github.mdagenda.bot.run;

import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.bot.forge.PullRequest;
import io.github.mdagenda.bot.forge.Revision;
import io.github.mdagenda.bot.reminder.ReminderPlan;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that a run knows of the repository at one moment. Each {@link Stage} plans from one. */
public final class Snapshot {
  private final Project project;
  private final FileState files;
  private final List<Issue> issues;
  private final Details details;
  private @Nullable ReminderPlan reminders;

  /**
   * What takes further requests to know.
   *
   * @param self the person whose token this is; empty for an app, and until a run has work to do
   * @param tip the default branch's last commit; none until a run has work to do
   * @param receipts the closings that commits are known to have written back
   * @param pullRequest the bot's latest
   * @param digests the dashboard's recent digests
   */
  public record Details(
      String self,
      @Nullable Revision tip,
      Set<String> receipts,
      @Nullable PullRequest pullRequest,
      List<Comment> digests) {}

  public Snapshot(Project project, FileState files) {
    this(project, files, List.of(), new Details("", null, Set.of(), null, List.of()));
  }

  private Snapshot(Project project, FileState files, List<Issue> issues, Details details) {
    this.project = project;
    this.files = files;
    this.issues = issues;
    this.details = details;
  }

  public Project project() {
    return project;
  }

  public FileState files() {
    return files;
  }

  /** The files, with their plain dates listed as the issues call for. */
  public FileState listedFiles() {
    return files.knowing(issues);
  }

  /** The bot's own issues, oldest first. */
  public List<Issue> issues() {
    return issues;
  }

  public Details details() {
    return details;
  }

  /** Which issue belongs to which task, and what should become of each. */
  public ReminderPlan reminders() {
    if (reminders == null) {
      reminders = files.plan(project, issues, details.self, details.receipts);
    }
    return reminders;
  }

  public Snapshot withIssues(List<Issue> known) {
    return known.equals(issues) ? this : new Snapshot(project, files, known, details);
  }

  public Snapshot withFiles(FileState read, @Nullable Revision tip) {
    Details next =
        new Details(details.self, tip, details.receipts, details.pullRequest, details.digests);
    return new Snapshot(project, read, issues, next);
  }

  public Snapshot withSelf(String self) {
    return with(
        new Details(self, details.tip, details.receipts, details.pullRequest, details.digests));
  }

  public Snapshot withReceipts(Collection<String> more) {
    Set<String> all = new HashSet<>(details.receipts);
    all.addAll(more);
    return with(new Details(details.self, details.tip, all, details.pullRequest, details.digests));
  }

  public Snapshot withPullRequest(@Nullable PullRequest latest) {
    return with(new Details(details.self, details.tip, details.receipts, latest, details.digests));
  }

  public Snapshot withDigests(List<Comment> digests) {
    return with(
        new Details(details.self, details.tip, details.receipts, details.pullRequest, digests));
  }

  private Snapshot with(Details next) {
    Snapshot snapshot = new Snapshot(project, files, issues, next);
    if (next.self.equals(details.self) && next.receipts.equals(details.receipts)) {
      snapshot.reminders = reminders;
    }
    return snapshot;
  }
}
