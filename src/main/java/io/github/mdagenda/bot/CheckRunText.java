package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.Annotation;
import io.github.mdagenda.bot.forge.CheckRun;
import io.github.mdagenda.bot.forge.ForgeLimits;
import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.bot.post.AgendaOverview;
import io.github.mdagenda.bot.post.Annotations;
import io.github.mdagenda.bot.post.BoundedMarkdown;
import io.github.mdagenda.bot.post.EntryRows;
import io.github.mdagenda.bot.post.RichText;
import io.github.mdagenda.bot.run.FileState;
import io.github.mdagenda.bot.run.Job;
import io.github.mdagenda.bot.run.RunEvent;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.workspace.config.Setting;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Words the check run of a commit. */
final class CheckRunText {
  /** Every 50 annotations cost a request and a pause. */
  private static final int MOST_ANNOTATIONS = 500;

  private CheckRunText() {}

  /**
   * The check of {@code commit}. Given a pull request's {@code change}, only its files are
   * annotated.
   */
  static CheckRun of(
      FileState files, @Nullable PullRequestChange change, Project project, String commit) {
    FailOnVerdict verdict = FailOnVerdict.of(files, change);
    AgendaOverview found = files.overview();
    // What a pull request fails for comes first, so that it survives a cut.
    Set<Annotation> causes = Set.copyOf(verdict.causes());
    List<Annotation> all =
        Annotations.of(found.groups(), found.problems()).stream()
            .filter(note -> change == null || !change.untouched().contains(note.file()))
            .sorted(Comparator.comparing(note -> !causes.contains(note)))
            .toList();
    int shown = Math.min(all.size(), MOST_ANNOTATIONS);
    long errors = found.errors();
    BoundedMarkdown page =
        verdict
            .addTo(new BoundedMarkdown(), project.links(commit))
            .text(
                shown == all.size()
                    ? ""
                    : "_" + Strings.count(all.size() - shown, "more annotation") + " left out._");
    String headline =
        found.groups().headline() + (errors == 0 ? "" : "; " + Strings.count(errors, "error"));
    return new CheckRun(
        name(files.job(), project),
        commit,
        conclusion(verdict.fails(), errors > 0 || !found.groups().overdue().isEmpty()),
        verdict.fails() && files.job().config().failsOnlyOnNew() ? verdict.reason() : headline,
        found
            .addTo(
                page,
                new EntryRows(new RichText(files.documents(), project.links(commit)), task -> ""))
            .within(ForgeLimits.CHECK_SUMMARY),
        all.subList(0, shown));
  }

  /**
   * The push to a pull request's branch checks the same commit. Where only the pull request can
   * fail, that check has another name, lest it replace the failure. A merge queue must report the
   * name that the branch requires.
   */
  private static String name(Job job, Project project) {
    String label = job.config().label();
    boolean isOtherBranch =
        job.event() instanceof RunEvent.OnRef ref
            && !ref.isDefaultBranchOf(project)
            && !ref.ref().startsWith("refs/heads/gh-readonly-queue/");
    return "mdagenda"
        + (label.equals(Setting.LABEL.fallback()) ? "" : " (" + label + ")")
        + (isOtherBranch && job.config().failsOnlyOnNew() ? " on push" : "");
  }

  private static CheckRun.Conclusion conclusion(boolean fails, boolean needsAttention) {
    if (fails) {
      return CheckRun.Conclusion.FAILURE;
    }
    return needsAttention ? CheckRun.Conclusion.NEUTRAL : CheckRun.Conclusion.SUCCESS;
  }
}
