package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.Annotation;
import io.github.mdagenda.bot.forge.CheckRun;
import io.github.mdagenda.bot.forge.ForgeLimits;
import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.bot.post.AgendaOverview;
import io.github.mdagenda.bot.post.Annotations;
import io.github.mdagenda.bot.post.BoundedMarkdown;
import io.github.mdagenda.bot.post.EntryRows;
import io.github.mdagenda.bot.run.BotConfig;
import io.github.mdagenda.bot.run.FileState;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.workspace.config.Setting;
import java.util.List;

/** Words the check run of a commit. */
final class CheckRunText {
  /** Every 50 annotations cost a request and a pause. */
  private static final int MOST_ANNOTATIONS = 500;

  private CheckRunText() {}

  static CheckRun of(FileState files, Project project, String commit) {
    BotConfig config = files.job().config();
    AgendaOverview found = files.overview();
    List<Annotation> all = Annotations.of(found.groups(), found.problems());
    int shown = Math.min(all.size(), MOST_ANNOTATIONS);
    long errors = found.errors();
    BoundedMarkdown page =
        new BoundedMarkdown()
            .text(
                shown == all.size()
                    ? ""
                    : "_" + Strings.count(all.size() - shown, "more annotation") + " left out._");
    return new CheckRun(
        config.label().equals(Setting.LABEL.fallback())
            ? "mdagenda"
            : "mdagenda (" + config.label() + ")",
        commit,
        conclusion(config.failsOn(found), errors > 0 || !found.groups().overdue().isEmpty()),
        found.groups().headline() + (errors == 0 ? "" : "; " + Strings.count(errors, "error")),
        found
            .addTo(page, new EntryRows(project.links(commit), task -> ""))
            .within(ForgeLimits.CHECK_SUMMARY),
        all.subList(0, shown));
  }

  private static CheckRun.Conclusion conclusion(boolean fails, boolean needsAttention) {
    if (fails) {
      return CheckRun.Conclusion.FAILURE;
    }
    return needsAttention ? CheckRun.Conclusion.NEUTRAL : CheckRun.Conclusion.SUCCESS;
  }
}
