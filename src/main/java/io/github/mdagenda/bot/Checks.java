package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.Annotation;
import io.github.mdagenda.bot.forge.CheckRun;
import io.github.mdagenda.bot.forge.Limits;
import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.bot.post.Annotations;
import io.github.mdagenda.bot.post.Overview;
import io.github.mdagenda.bot.post.Page;
import io.github.mdagenda.bot.post.Rows;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.workspace.config.Setting;
import java.util.List;

/** Words the check run of a commit. */
final class Checks {
  /** Every 50 take a request and a pause. */
  private static final int MOST_ANNOTATIONS = 500;

  private Checks() {}

  static CheckRun of(Reading reading, Project project, String commit) {
    Rules rules = reading.job().rules();
    Overview found = reading.overview();
    List<Annotation> all = Annotations.of(found.board(), found.problems());
    int shown = Math.min(all.size(), MOST_ANNOTATIONS);
    long errors = found.errors();
    Page page =
        new Page()
            .text(
                shown == all.size()
                    ? ""
                    : "_" + Strings.count(all.size() - shown, "more annotation") + " left out._");
    return new CheckRun(
        rules.label().equals(Setting.LABEL.fallback())
            ? "mdagenda"
            : "mdagenda (" + rules.label() + ")",
        commit,
        conclusion(rules.failsOn(found), errors > 0 || !found.board().overdue().isEmpty()),
        found.board().headline() + (errors == 0 ? "" : "; " + Strings.count(errors, "error")),
        found.addTo(page, new Rows(project.links(commit), item -> "")).within(Limits.CHECK_SUMMARY),
        all.subList(0, shown));
  }

  private static CheckRun.Conclusion conclusion(boolean fails, boolean needsAttention) {
    if (fails) {
      return CheckRun.Conclusion.FAILURE;
    }
    return needsAttention ? CheckRun.Conclusion.NEUTRAL : CheckRun.Conclusion.SUCCESS;
  }
}
