package io.github.mdagenda.bot.dashboard;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEdit;
import io.github.mdagenda.bot.forge.NewIssue;
import io.github.mdagenda.bot.index.IndexFormat;
import io.github.mdagenda.bot.marker.ClosingCause;
import io.github.mdagenda.bot.marker.MarkedBody;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.bot.run.DashboardIssues;
import io.github.mdagenda.bot.run.RunContext;
import io.github.mdagenda.bot.run.Snapshot;
import io.github.mdagenda.bot.run.Stage;
import io.github.mdagenda.workspace.config.Setting;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the one Agenda issue. */
public record DashboardStage(RunContext run) implements Stage<DashboardStage.Changes> {
  /**
   * The changes of one run.
   *
   * @param opening the dashboard to open, if there has never been one
   * @param edits by the number of their issue
   */
  public record Changes(@Nullable NewIssue opening, Map<Integer, IssueEdit> edits)
      implements Stage.Plan {
    @Override
    public boolean isEmpty() {
      return opening == null && edits.isEmpty();
    }
  }

  @Override
  public String name() {
    return "the dashboard";
  }

  @Override
  public Changes plan(Snapshot snapshot) {
    DashboardIssues dashboards = DashboardIssues.of(snapshot.issues());
    Issue current = dashboards.current().orElse(null);
    boolean isOn = run.config().isOn(Setting.DASHBOARD);
    Map<Integer, IssueEdit> edits = new LinkedHashMap<>();
    if (current == null) {
      boolean opens = isOn && dashboards.isEmpty() && new DashboardText(snapshot).hasAgenda();
      return new Changes(opens ? newDashboard(snapshot, 0) : null, edits);
    }
    if (isOn) {
      refresh(current, snapshot).ifPresent(edit -> edits.put(current.number(), edit));
      dashboards
          .surplus()
          .forEach(issue -> edits.put(issue.number(), retire(issue, current, snapshot)));
    } else if (current.isOpen() && !DashboardIssues.isOff(current)) {
      edits.put(current.number(), switchOff(current, snapshot));
    }
    return new Changes(null, edits);
  }

  /** An edit replaces the whole body, so each is planned again from the issue as it is now. */
  @Override
  public Snapshot apply(Changes changes, Snapshot snapshot) throws IOException {
    if (changes.opening != null) {
      run.open(changes.opening);
    }
    for (int number : changes.edits.keySet()) {
      Issue fresh = run.issues().fetch(number).orElse(null);
      IssueEdit edit = plan(snapshot.withIssues(run.issues().known())).edits.get(number);
      if (fresh != null && edit != null) {
        run.edit(fresh, edit);
      }
    }
    return snapshot;
  }

  /** Opens the dashboard that takes over from one that is full of comments. */
  Issue replace(Issue full, Snapshot snapshot) throws IOException {
    Issue successor = run.open(newDashboard(snapshot, DashboardIssues.round(full) + 1));
    Snapshot both = snapshot.withIssues(run.issues().known());
    apply(plan(both), both);
    return successor;
  }

  private NewIssue newDashboard(Snapshot snapshot, int round) {
    String body = new DashboardText(snapshot).dashboard(marker("", snapshot).with("round", round));
    return new NewIssue(DashboardIssues.TITLE, body, List.of(run.label()), List.of(), null);
  }

  private Optional<IssueEdit> refresh(Issue issue, Snapshot snapshot) {
    Marker marker = ClosingCause.record(marker(issue.body(), snapshot).with("phase", ""), issue);
    boolean comesBack = DashboardIssues.isOff(issue) && !issue.isOpen();
    return new DashboardText(snapshot)
        .dashboard(issue, marker)
        .map(body -> IssueEdit.ofBody("the agenda changed", body))
        .map(edit -> comesBack ? edit.withState(Issue.State.OPEN) : edit);
  }

  private IssueEdit switchOff(Issue issue, Snapshot snapshot) {
    Marker off =
        marker(issue.body(), snapshot)
            .with("phase", DashboardIssues.OFF)
            .with(IndexFormat.FIELD, "");
    String text = "The dashboard is switched off. It comes back here with `dashboard: true`.";
    return IssueEdit.ofBody(
            "the dashboard is switched off", snapshot.boxes().body(issue, off, text))
        .withState(Issue.State.NOT_PLANNED);
  }

  private IssueEdit retire(Issue issue, Issue kept, Snapshot snapshot) {
    boolean isFull = DashboardIssues.round(issue) < DashboardIssues.round(kept);
    String text =
        "%s The agenda and the digest go on in #%s: subscribe there."
            .formatted(
                isFull
                    ? "This issue has all the comments that " + run.server() + " allows."
                    : "Two runs overlapped and opened this twice.",
                kept.number());
    Marker retired =
        marker(issue.body(), snapshot)
            .with("phase", "retired")
            .with("issues", "")
            .with(IndexFormat.FIELD, "");
    return IssueEdit.ofBody(
            "#" + kept.number() + " is the dashboard", snapshot.boxes().body(issue, retired, text))
        .withState(isFull ? Issue.State.COMPLETED : Issue.State.NOT_PLANNED);
  }

  private Marker marker(String body, Snapshot snapshot) {
    return MarkedBody.marker(body)
        .orElse(Marker.of(DashboardIssues.KIND, run.label(), snapshot.self()));
  }
}
