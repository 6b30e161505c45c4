package io.github.mdagenda.bot.forge;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.bot.marker.MarkedBody;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.standin.World;
import java.io.IOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The part of {@link ForgeContract} that is about issues, comments and people. */
interface IssueContract {
  String LABEL = "agenda";

  ForgeFixture server();

  @Test
  default void listingsAreWholePastAHundredAndLeaveOutWhatWasNotAskedFor() throws IOException {
    List<Integer> labelled =
        IntStream.range(0, 103).mapToObj(n -> server().open("Topic " + n, LABEL)).toList();
    int other = server().open("Another topic", "other");
    server().close(labelled.get(1));
    int own = open("Ours").number();
    IssueReader issues = server().connect().issues();

    assertThat(numbers(issues.labelled(LABEL, false)))
        .hasSize(104)
        .containsAll(labelled)
        .contains(own);
    assertThat(numbers(issues.labelled(LABEL, true)))
        .hasSize(103)
        .doesNotContain(labelled.get(1), other);
    assertThat(numbers(issues.openedBy(World.PERSON)))
        .hasSize(104)
        .contains(other)
        .doesNotContain(own);
    assertThat(numbers(issues.openedBy(server().botLogin()))).containsExactly(own);
    assertThat(issues.openedBy("never-seen")).isEmpty();
    assertThat(issues.labelled("no such label", false)).isEmpty();
    assertThat(paged(issues.latest(LABEL))).hasSize(104).doesNotContain(other);
    assertThat(paged(issues.latest(""))).hasSize(105);

    server()
        .connect()
        .effects()
        .open(
            new NewIssue(
                "Agenda",
                MarkedBody.EMPTY.with(Marker.of("dashboard", LABEL, ""), "Text."),
                List.of(LABEL),
                List.of(),
                null));
    Instant since = server().later();
    server().later();
    server().close(labelled.get(0));
    IssuePages pages = issues.latest(LABEL);
    assertThat(Stream.concat(pages.next().stream(), pages.restChangedAfter(since).stream()))
        .anyMatch(issue -> issue.number() == labelled.get(0) && !issue.isOpen());
  }

  @Test
  default void labelsAreMadeAsNeededAndAnAssigneeWhoIsRefusedIsLeftOut() throws IOException {
    Issue opened =
        server()
            .connect()
            .effects()
            .open(
                new NewIssue(
                    "Renew",
                    "Soon.",
                    List.of(LABEL, "größe & 日本", "2026"),
                    List.of("stranger", World.PERSON, "never-seen"),
                    null));
    assertThat(read(opened)).isEqualTo(opened);
    assertThat(opened.author()).isEqualTo(server().botLogin());
    assertThat(opened.labels()).containsExactlyInAnyOrder(LABEL, "größe & 日本", "2026");
    assertThat(opened.assignees()).containsExactly(World.PERSON);
    assertThat(numbers(server().connect().issues().labelled("größe & 日本", true)))
        .containsExactly(opened.number());

    Issue edited =
        edit(
            opened,
            new IssueEdit(
                "",
                "Now.\r\n\n  - [ ] 🚀",
                "Order",
                List.of(LABEL, "ops"),
                List.of("maintainer", "stranger"),
                null,
                null));
    assertThat(read(opened)).isEqualTo(edited);
    assertThat(List.of(edited.title(), edited.body()))
        .containsExactly("Order", "Now.\r\n\n  - [ ] 🚀");
    assertThat(edited.labels()).containsExactlyInAnyOrder(LABEL, "ops");
    assertThat(edited.assignees()).containsExactly("maintainer");

    Issue kept = edit(edited, IssueEdit.ofBody("", "Later."));
    assertThat(kept)
        .usingRecursiveComparison()
        .ignoringFields("body", "updatedAt")
        .isEqualTo(edited);
    assertThat(
            edit(kept, new IssueEdit("", "Later.", null, null, List.of(), null, null)).assignees())
        .isEmpty();
  }

  @Test
  default void aTitleThatWasFittedToTheServerIsStoredAsItIs() throws IOException {
    Server ways = server().connect().project().server();
    for (String title :
        List.of(
            "x".repeat(256),
            "word ".repeat(50) + "end",
            "語".repeat(200),
            "é".repeat(256),
            "🚀".repeat(128),
            "x".repeat(251),
            "a".repeat(249) + " bcd",
            "Ask @octocat about #1, !1 and acme/x#2",
            "<b>\"Q&A\"</b> \\ `%s` :tada:",
            "WIP: e\u0301 \u05d0")) {
      String fitted = ways.issueTitle(title);
      Issue opened = open(fitted);
      assertThat(opened.title()).isEqualTo(fitted);
      assertThat(
              edit(open("Short"), new IssueEdit("", "Text.", fitted, null, null, null, null))
                  .title())
          .isEqualTo(fitted);
    }
  }

  @Test
  default void aClosingSaysWhoMadeItAndWhen() throws IOException {
    Issue issue = open("Renew");
    Instant before = server().later();
    Issue closed = edit(issue, IssueEdit.ofBody("", "Done.").withState(Issue.State.COMPLETED));
    assertThat(closed.state()).isEqualTo(Issue.State.COMPLETED);
    assertThat(read(issue).closing().by()).isEqualTo(server().botLogin());
    assertThat(read(issue).closing().at())
        .isEqualTo(closed.closing().at())
        .isAfterOrEqualTo(before);

    assertThat(edit(closed, IssueEdit.ofBody("", "Again.").withState(Issue.State.OPEN)).closing())
        .isNull();
    server().close(issue.number());
    Issue.Closing closing = read(issue).closing();
    assertThat(closing.by()).isEqualTo(World.PERSON);
    assertThat(server().connect().issues().timeline(issue.number()))
        .extracting(event -> event.kind() + " " + event.actor())
        .containsExactly("CLOSED " + server().botLogin(), "CLOSED " + World.PERSON);

    server().later();
    assertThat(edit(read(issue), IssueEdit.ofBody("", "Noted.")).closing()).isEqualTo(closing);
    assertThat(read(issue).closing()).isEqualTo(closing);
    assertThat(server().connect().issues().issue(999)).isEmpty();
  }

  @Test
  default void commentsComeWholeAndSayWhetherTheyWereEdited() throws IOException {
    Issue issue = open("Renew");
    Forge forge = server().connect();
    Instant start = server().later();
    List<Long> ids =
        IntStream.range(0, 103)
            .mapToObj(n -> server().comment(issue.number(), "Talk " + n))
            .toList();
    server().later();
    Instant since = server().later();
    server().editComment(ids.get(0), "/snooze 2d");
    forge.effects().comment(issue.number(), "", "Ours");

    List<Comment> all = forge.issues().comments(issue.number(), null);
    assertThat(all)
        .hasSize(104)
        .isSortedAccordingTo(Comparator.comparing(Comment::id))
        .allMatch(comment -> comment.issue() == issue.number());
    assertThat(all)
        .filteredOn(Comment::isEdited)
        .extracting(Comment::body)
        .containsExactly("/snooze 2d");
    assertThat(forge.issues().comments(issue.number(), since))
        .extracting(Comment::author)
        .containsExactly(World.PERSON, server().botLogin());
    assertThat(forge.issues().latestComments(start).orElseThrow().isWhole()).isFalse();
    IssueReader.LatestComments latest = forge.issues().latestComments(since).orElseThrow();
    assertThat(latest.isWhole()).isTrue();
    assertThat(latest.comments()).contains(all.get(103));
    assertThat(read(issue).comments()).isEqualTo(104);

    server().close(issue.number());
    assertThat(IssueEvent.lastCloser(forge.issues().timeline(issue.number())))
        .isEqualTo(World.PERSON);
  }

  @Test
  default void theBotEditsAndDeletesItsCommentsAndApprovesOthersOnce() throws IOException {
    int number = open("Renew").number();
    Forge forge = server().connect();
    long command = server().comment(number, "/snooze 2d");
    forge.effects().comment(number, "", "Ours");
    List<Comment> comments = forge.issues().comments(number, null);

    server().later();
    forge.effects().approve(comments.get(0));
    forge.effects().approve(comments.get(0));
    forge.effects().editComment(number, comments.get(1), "Mended");
    assertThat(server().thumbsUp(command)).isOne();
    assertThat(forge.issues().comments(number, null))
        .startsWith(comments.get(0))
        .extracting(Comment::body)
        .endsWith("Mended");

    forge.effects().deleteComment(number, comments.get(1));
    forge.effects().deleteComment(number, comments.get(1));
    assertThat(forge.issues().comments(number, null)).containsExactly(comments.get(0));
  }

  @Test
  default void aLabelKeepsItsDescription() throws IOException {
    Forge forge = server().connect();
    assertThat(forge.issues().labelDescription(LABEL)).isEmpty();
    forge.effects().describeLabel(LABEL, "First", true);
    assertThat(forge.issues().labelDescription(LABEL)).contains("First");
    forge.effects().describeLabel(LABEL, "Second", false);
    open("Renew");
    assertThat(server().connect().issues().labelDescription(LABEL)).contains("Second");
  }

  @Test
  default void onlyAWriterMayPush() throws IOException {
    IssueReader issues = server().connect().issues();
    assertThat(issues.mayPush(World.PERSON)).contains(true);
    assertThat(issues.mayPush("stranger")).contains(false);
    assertThat(issues.mayPush("never-seen").orElse(false)).isFalse();
    assertThat(issues.self())
        .isEqualTo(Issue.isApp(server().botLogin()) ? "" : server().botLogin());
  }

  private Issue open(String title) throws IOException {
    return server()
        .connect()
        .effects()
        .open(new NewIssue(title, "Text.", List.of(LABEL), List.of(), null));
  }

  private Issue edit(Issue issue, IssueEdit edit) throws IOException {
    Forge forge = server().connect();
    return forge.effects().edit(forge.issues().issue(issue.number()).orElseThrow(), edit);
  }

  private Issue read(Issue issue) throws IOException {
    return server().connect().issues().issue(issue.number()).orElseThrow();
  }

  private static List<Integer> numbers(List<Issue> issues) {
    return issues.stream().map(Issue::number).toList();
  }

  private static Set<Integer> paged(IssuePages pages) throws IOException {
    Set<Integer> all = new HashSet<>();
    while (pages.hasMore()) {
      all.addAll(numbers(pages.next()));
    }
    return all;
  }
}
