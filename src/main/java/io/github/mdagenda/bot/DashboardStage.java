package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.ForgeLimits;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEdit;
import io.github.mdagenda.bot.forge.NewIssue;
import io.github.mdagenda.bot.marker.MarkedBody;
import io.github.mdagenda.bot.marker.Marker;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

/** Keeps the one Agenda issue, and posts the digest on it. */
final class DashboardStage {
  private static final String DIGEST = "digest";

  /** The digests that matter are younger than this, counted from the issue's last change. */
  private static final Duration DIGEST_AGE = Duration.ofDays(8);

  /** How much earlier than last time a scheduled run may start. */
  private static final Duration SCHEDULE_JITTER = Duration.ofHours(1);

  private final RunContext run;
  private final IssueFinder survey;
  private final boolean isDaily;

  DashboardStage(RunContext run, IssueFinder survey, boolean isDaily) {
    this.run = run;
    this.survey = survey;
    this.isDaily = isDaily;
  }

  boolean isStale(DashboardText posts) {
    DashboardIssues dashboards = DashboardIssues.of(survey.issues());
    Marker blank = Marker.of(DashboardIssues.KIND, run.label(), "");
    return dashboards.isEmpty()
        ? posts.hasAgenda()
        : !dashboards.surplus().isEmpty()
            || dashboards.current().flatMap(issue -> posts.dashboard(issue, blank)).isPresent();
  }

  /** Whether there is a digest to post and a dashboard that lacks it, or has it twice. */
  boolean owesDigest(DashboardText posts) throws IOException {
    Issue dashboard = DashboardIssues.of(survey.issues()).current().orElse(null);
    if (dashboard == null || posts.digest(Marker.of(DIGEST, run.label(), "")).isEmpty()) {
      return false;
    }
    List<Comment> digests =
        dashboard.comments() == 0
            ? List.of()
            : run.ownership()
                .comments(
                    dashboard.number(), since(dashboard), marker -> marker.kind().equals(DIGEST));
    long todays = digests.stream().filter(digest -> isTodays(markerOf(digest))).count();
    return todays > 1 || (todays == 0 && (isDaily || isPastSchedule(digests)));
  }

  /**
   * Whether today's scheduled run should have come by now, going by the times of recent digests. A
   * push can take the place of a scheduled run that waits in a concurrency group.
   */
  private boolean isPastSchedule(List<Comment> digests) {
    ZonedDateTime now = run.job().now();
    return digests.stream()
        .filter(digest -> markerOf(digest).get("late").isEmpty())
        .map(digest -> digest.createdAt().atZone(now.getZone()).toLocalTime())
        .anyMatch(usual -> !now.plus(SCHEDULE_JITTER).isBefore(now.with(usual)));
  }

  void noteIfClosed() {
    DashboardIssues dashboards = DashboardIssues.of(survey.issues());
    if (!dashboards.isEmpty() && dashboards.current().isEmpty()) {
      int number = dashboards.all().get(dashboards.all().size() - 1).number();
      run.log()
          .info(
              "The dashboard, #"
                  + number
                  + ", is closed. Reopen it to have it and the digest back.");
    }
  }

  /** The dashboard that is still open although the setting is off. */
  Optional<Issue> leftOpen() {
    return DashboardIssues.of(survey.issues())
        .current()
        .filter(issue -> issue.isOpen() && !DashboardIssues.isOff(issue));
  }

  void switchOff() throws IOException {
    Optional<Issue> listed = leftOpen();
    if (listed.isPresent()
        && survey.fetch(listed.get().number()).isPresent()
        && leftOpen().isPresent()) {
      Issue issue = leftOpen().orElseThrow();
      Marker off =
          MarkedBody.marker(issue.body()).orElse(blank()).with("phase", DashboardIssues.OFF);
      String text = "The dashboard is switched off. It comes back here with `dashboard: true`.";
      edit(
          issue,
          IssueEdit.ofBody(
                  "the dashboard is switched off", MarkedBody.of(issue.body()).with(off, text))
              .withState(Issue.State.NOT_PLANNED));
    }
  }

  void update(DashboardText posts) throws IOException {
    DashboardIssues dashboards = DashboardIssues.of(survey.issues());
    Optional<Issue> current = dashboards.current();
    if (dashboards.isEmpty() && posts.hasAgenda()) {
      start(posts, 0);
    } else if (current.isPresent() && posts.dashboard(current.get(), blank()).isPresent()) {
      Optional<Issue> fresh = survey.fetch(current.get().number());
      Marker blank = blank();
      Optional<String> body = fresh.flatMap(issue -> posts.dashboard(issue, blank));
      if (body.isPresent()) {
        IssueEdit edit = IssueEdit.ofBody("the agenda changed", body.get());
        boolean comesBack =
            DashboardIssues.isOff(fresh.orElseThrow()) && !fresh.orElseThrow().isOpen();
        edit(fresh.orElseThrow(), comesBack ? edit.withState(Issue.State.OPEN) : edit);
      }
    }
    retireSurplus();
  }

  void postDigest(DashboardText posts) throws IOException {
    if (!owesDigest(posts)) {
      return;
    }
    Issue dashboard = DashboardIssues.of(survey.issues()).current().orElseThrow();
    Marker marker = Marker.of(DIGEST, run.label(), run.ownership().self());
    String digest = posts.digest(marker.with("late", isDaily ? "" : "yes")).orElseThrow();
    try {
      if (dashboard.comments() < ForgeLimits.COMMENTS_PER_ISSUE) {
        post(dashboard, digest);
        return;
      }
    } catch (ForgeException failure) {
      failure.rethrowUnless(ForgeException.Kind.FULL);
    }
    Issue successor = start(posts, DashboardIssues.round(dashboard) + 1);
    retireSurplus();
    post(successor, digest);
  }

  private void post(Issue dashboard, String digest) throws IOException {
    UniqueComment comment =
        new UniqueComment(run, dashboard.number(), since(dashboard), this::isTodays);
    comment.ensure(dashboard.comments() == 0 ? List.of() : comment.copies(), "the digest", digest);
  }

  private boolean isTodays(Marker marker) {
    return marker.kind().equals(DIGEST)
        && marker.get("day").equals(run.job().now().toLocalDate().toString());
  }

  private static Instant since(Issue dashboard) {
    return dashboard.updatedAt().minus(DIGEST_AGE);
  }

  private static Marker markerOf(Comment comment) {
    return Marker.find(comment.body()).orElseThrow();
  }

  private Issue start(DashboardText posts, int round) throws IOException {
    String body = posts.newDashboard(blank().with("round", round));
    Issue opened =
        run.effects()
            .open(new NewIssue(DashboardIssues.TITLE, body, List.of(run.label()), List.of()));
    survey.remember(opened);
    return opened;
  }

  private void retireSurplus() throws IOException {
    DashboardIssues dashboards = DashboardIssues.of(survey.issues());
    for (Issue listed : dashboards.surplus()) {
      Issue issue = run.tracker().issue(listed.number()).orElse(listed);
      Issue kept = dashboards.current().orElseThrow();
      boolean full = DashboardIssues.round(issue) < DashboardIssues.round(kept);
      String text =
          (full
                  ? "This issue has all the comments that GitHub allows."
                  : "Two runs overlapped and opened this twice.")
              + " The agenda and the digest go on in #"
              + kept.number()
              + ": subscribe there.";
      Marker retired =
          MarkedBody.marker(issue.body())
              .orElse(blank())
              .with("phase", "retired")
              .with("issues", "");
      edit(
          issue,
          IssueEdit.ofBody(
                  "#" + kept.number() + " is the dashboard",
                  MarkedBody.of(issue.body()).with(retired, text))
              .withState(full ? Issue.State.COMPLETED : Issue.State.NOT_PLANNED));
    }
  }

  private void edit(Issue issue, IssueEdit edit) throws IOException {
    run.effects().edit(issue, edit);
    survey.remember(edit.appliedTo(issue));
  }

  private Marker blank() throws IOException {
    return Marker.of(DashboardIssues.KIND, run.label(), run.ownership().self());
  }
}
