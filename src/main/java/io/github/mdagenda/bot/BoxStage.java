package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEdit;
import io.github.mdagenda.bot.request.TickBoxes;
import io.github.mdagenda.bot.run.DashboardIssues;
import io.github.mdagenda.bot.run.RunContext;
import io.github.mdagenda.bot.run.Snapshot;
import io.github.mdagenda.bot.run.Stage;
import io.github.mdagenda.workspace.config.Setting;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * Sets the boxes right in the issues that no other stage has a reason to rewrite. The file wins.
 */
record BoxStage(RunContext run) implements Stage<BoxStage.Corrections> {
  record Corrections(List<Issue> issues) implements Stage.Plan {
    @Override
    public boolean isEmpty() {
      return issues.isEmpty();
    }
  }

  @Override
  public String name() {
    return "the tick boxes";
  }

  @Override
  public Corrections plan(Snapshot snapshot) {
    TickBoxes boxes = snapshot.boxes();
    Issue dashboard =
        DashboardIssues.of(snapshot.issues())
            .current()
            .filter(issue -> run.config().isOn(Setting.DASHBOARD))
            .orElse(null);
    return new Corrections(
        snapshot.issues().stream()
            .filter(issue -> !issue.equals(dashboard))
            .filter(issue -> boxes.corrected(issue).isPresent())
            .toList());
  }

  @Override
  public Snapshot apply(Corrections corrections, Snapshot snapshot) throws IOException {
    for (Issue planned : corrections.issues) {
      Optional<Issue> fresh = run.issues().fetch(planned.number());
      Optional<String> body = fresh.flatMap(snapshot.boxes()::corrected);
      if (body.isPresent()) {
        run.edit(fresh.orElseThrow(), IssueEdit.ofBody("a box was clicked", body.get()));
      }
    }
    return snapshot;
  }
}
