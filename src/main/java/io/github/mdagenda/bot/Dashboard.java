package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEdit;
import io.github.mdagenda.bot.forge.Limits;
import io.github.mdagenda.bot.forge.NewIssue;
import io.github.mdagenda.bot.forge.Refusal;
import io.github.mdagenda.bot.marker.Body;
import io.github.mdagenda.bot.marker.Marker;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Keeps the one Agenda issue, and posts the digest on it. */
final class Dashboard {
  private static final String DIGEST = "digest";

  /** Today's digest is younger than this, counted from the issue's last change of any kind. */
  private static final Duration DIGEST_AGE = Duration.ofDays(2);

  private final Context run;
  private final Survey survey;

  Dashboard(Context run, Survey survey) {
    this.run = run;
    this.survey = survey;
  }

  boolean isStale(Posts posts) {
    Dashboards dashboards = Dashboards.of(survey.issues());
    Marker blank = Marker.of(Dashboards.KIND, run.label(), "");
    return dashboards.isEmpty()
        ? posts.hasAgenda()
        : !dashboards.surplus().isEmpty()
            || dashboards.open().flatMap(issue -> posts.dashboard(issue.body(), blank)).isPresent();
  }

  /** Whether there is a digest to post, and a dashboard that lacks it. */
  boolean owesDigest(Posts posts) throws IOException {
    Optional<Issue> open = Dashboards.of(survey.issues()).open();
    return open.isPresent()
        && posts.digest(Marker.of(DIGEST, run.label(), "")).isPresent()
        && !hasDigest(open.get());
  }

  void noteIfClosed() {
    Dashboards dashboards = Dashboards.of(survey.issues());
    if (!dashboards.isEmpty() && dashboards.open().isEmpty()) {
      int number = dashboards.all().get(dashboards.all().size() - 1).number();
      run.log()
          .info(
              "The dashboard, #"
                  + number
                  + ", is closed. Reopen it to have it and the digest back.");
    }
  }

  void update(Posts posts) throws IOException {
    Dashboards dashboards = Dashboards.of(survey.issues());
    Optional<Issue> open = dashboards.open();
    if (dashboards.isEmpty() && posts.hasAgenda()) {
      start(posts, 0);
    } else if (open.isPresent() && posts.dashboard(open.get().body(), blank()).isPresent()) {
      Optional<Issue> fresh = run.tracker().issue(open.get().number());
      Marker blank = blank();
      Optional<String> body = fresh.flatMap(issue -> posts.dashboard(issue.body(), blank));
      if (body.isPresent()) {
        edit(fresh.orElseThrow(), IssueEdit.ofBody("the agenda changed", body.get()));
      }
    }
    retireSurplus();
  }

  void postDigest(Posts posts) throws IOException {
    if (!owesDigest(posts)) {
      return;
    }
    Issue dashboard = Dashboards.of(survey.issues()).open().orElseThrow();
    String digest =
        posts.digest(Marker.of(DIGEST, run.label(), run.ownership().self())).orElseThrow();
    try {
      if (dashboard.comments() < Limits.COMMENTS_PER_ISSUE) {
        run.effects().comment(dashboard.number(), "the digest", digest);
        return;
      }
    } catch (Refusal refusal) {
      refusal.rethrowUnless(Refusal.Kind.FULL);
    }
    Issue successor = start(posts, Dashboards.round(dashboard) + 1);
    retireSurplus();
    run.effects().comment(successor.number(), "the digest", digest);
  }

  private boolean hasDigest(Issue dashboard) throws IOException {
    String today = run.job().now().toLocalDate().toString();
    Predicate<Marker> isTodays =
        marker -> marker.kind().equals(DIGEST) && marker.get("day").equals(today);
    return dashboard.comments() > 0
        && run.ownership()
            .comment(dashboard.number(), dashboard.updatedAt().minus(DIGEST_AGE), isTodays)
            .isPresent();
  }

  private Issue start(Posts posts, int round) throws IOException {
    String body = posts.dashboard("", blank().with("round", round)).orElseThrow();
    Issue opened =
        run.effects().open(new NewIssue(Dashboards.TITLE, body, List.of(run.label()), List.of()));
    survey.remember(opened);
    return opened;
  }

  private void retireSurplus() throws IOException {
    Dashboards dashboards = Dashboards.of(survey.issues());
    for (Issue listed : dashboards.surplus()) {
      Issue issue = run.tracker().issue(listed.number()).orElse(listed);
      Issue kept = dashboards.open().orElseThrow();
      boolean full = Dashboards.round(issue) < Dashboards.round(kept);
      String text =
          (full
                  ? "This issue has all the comments that GitHub allows."
                  : "Two runs overlapped and opened this twice.")
              + " The agenda and the digest go on in #"
              + kept.number()
              + ": subscribe there.";
      Marker retired =
          Body.marker(issue.body()).orElse(blank()).with("phase", "retired").with("issues", "");
      edit(
          issue,
          IssueEdit.ofBody(
                  "#" + kept.number() + " is the dashboard",
                  Body.of(issue.body()).with(retired, text))
              .withState(full ? Issue.State.COMPLETED : Issue.State.NOT_PLANNED));
    }
  }

  private void edit(Issue issue, IssueEdit edit) throws IOException {
    run.effects().edit(issue, edit);
    survey.remember(edit.appliedTo(issue));
  }

  private Marker blank() throws IOException {
    return Marker.of(Dashboards.KIND, run.label(), run.ownership().self());
  }
}
