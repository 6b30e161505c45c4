package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEdit;
import io.github.mdagenda.bot.forge.NewIssue;
import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.bot.github.GitHubServer;
import io.github.mdagenda.bot.post.RichText;
import io.github.mdagenda.bot.request.BodyEdit;
import io.github.mdagenda.bot.request.BoxIndex;
import io.github.mdagenda.bot.request.TickBoxes;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.DocumentReaders;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One file, a day and some issues, which plans are made from and applied to in memory. */
final class PlanFixture {
  private static final Project PROJECT =
      new Project(
          GitHubServer.INSTANCE,
          "acme/plans",
          "https://github.example/acme/plans",
          "main",
          true,
          0,
          null);

  private final Map<Integer, Issue> issues = new TreeMap<>();
  final Set<String> receipts = new HashSet<>();
  private String text = "";
  private LocalDateTime now = LocalDateTime.parse("2026-02-10T12:00");

  PlanFixture file(String markdown) {
    text = markdown;
    return this;
  }

  PlanFixture on(String day) {
    now = LocalDate.parse(day).atTime(12, 0);
    return this;
  }

  ReminderPlan plan() {
    ReadOptions options = ReadOptions.DEFAULT;
    Documents documents =
        Documents.of(DocumentReaders.read(SourceFile.of("README.md", text), options));
    return new ReminderPlan(
        new AbsenceCheck(documents, file -> false, options.notations()),
        List.copyOf(issues.values()),
        new PlanInputs(
            PROJECT,
            "c0ffee",
            "agenda",
            "",
            now,
            ZoneOffset.UTC,
            task -> true,
            Task::assignees,
            new Triggers(0),
            new RichText(documents, PROJECT.links("main")),
            new TickBoxes(
                new BoxIndex(documents),
                "c0ffee",
                true,
                now.atZone(ZoneOffset.UTC),
                BodyEdit.NONE,
                receipts,
                Map.of()),
            true,
            Archive.EMPTY,
            ""));
  }

  /** Plans, and changes the issues as the plan says. */
  PlanFixture apply() {
    ReminderPlan plan = plan();
    plan.openings().forEach(opening -> open(opening.issue().get()));
    plan.revisions()
        .forEach(
            revision ->
                issues.put(revision.issue().number(), revision.edit().appliedTo(revision.issue())));
    return this;
  }

  void open(NewIssue draft) {
    int number = issues.size() + 1;
    issues.put(
        number,
        new Issue(
            number,
            draft.title(),
            draft.body(),
            "github-actions[bot]",
            Issue.State.OPEN,
            null,
            now.toInstant(ZoneOffset.UTC),
            draft.labels(),
            draft.assignees(),
            0));
  }

  /** Closes the first issue as a person does. */
  PlanFixture close(Issue.State state) {
    return close(state, "octocat", Issue.Cause.DECISION);
  }

  /** Closes the first issue as a bot does that clears away idle issues. */
  PlanFixture sweep() {
    return close(Issue.State.COMPLETED, "stale[bot]", Issue.Cause.SWEEP);
  }

  private PlanFixture close(Issue.State state, String by, Issue.Cause cause) {
    Issue issue = Objects.requireNonNull(issues.get(1));
    Issue closed = IssueEdit.ofBody("closed", issue.body()).withState(state).appliedTo(issue);
    issues.put(1, closed.with(new Issue.Closing(by, now.toInstant(ZoneOffset.UTC), cause)));
    return this;
  }

  /** The plan's steps, such as "open Pay rent" and "#1 COMPLETED, comment". */
  List<String> steps() {
    ReminderPlan plan = plan();
    return Stream.concat(
            plan.openings().stream().map(opening -> "open " + opening.issue().get().title()),
            plan.revisions().stream().map(PlanFixture::describe))
        .toList();
  }

  private static String describe(ReminderChange.Revise revision) {
    return "#%s %s%s"
        .formatted(
            revision.issue().number(),
            Objects.toString(revision.edit().state(), "edit"),
            revision.comment() == null ? "" : ", comment");
  }
}
