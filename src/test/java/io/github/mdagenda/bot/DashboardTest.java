package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.StandIn;
import java.util.List;
import org.junit.jupiter.api.Test;

class DashboardTest extends BotTest {
  @Test
  void aDashboardThatIsSwitchedOffClosesAndComesBack() {
    issueFor(TASK);
    Post dashboard = world.dashboard();
    dashboard.body += "\nOur notes.";
    world.input("dashboard", "false").settle();
    assertThat(dashboard.isOpen()).isFalse();
    assertThat(dashboard.text()).contains("switched off", "Our notes.").doesNotContain("Renew");
    world.input("dashboard", "true").settle();
    assertThat(world.dashboard()).isSameAs(dashboard);
    assertThat(dashboard.text()).contains("Renew", "Our notes.").doesNotContain("switched off");
  }

  @Test
  void aPushThatTookTheScheduledRunsPlacePostsTheDigest() {
    issueFor("- [ ] Late {**<2026-02-01>** agenda}$\n");
    world.at("2026-02-11T08:00").pushed("main").fine();
    assertThat(world.digests()).hasSize(1);
    world.at("2026-02-11T11:50").pushed("main").fine();
    world.settle();
    assertThat(world.digests()).hasSize(2);
    world.at("2026-02-12T10:55").pushed("main").fine();
    assertThat(world.digests()).hasSize(2);
  }

  @Test
  void overlappingRunsLeaveEachCommentOnce() {
    Post issue = issueFor("- [ ] Renew {<2026-02-10> **<2026-02-11>** agenda}$\n");
    for (Post post : List.of(issue, world.dashboard())) {
      hub.once(
          "POST /issues/" + post.number + "/comments",
          (call, github) -> {
            hub.issues.comment(post, StandIn.WORKFLOW, call.body().get("body").asText());
            return github.get();
          });
    }
    world.at("2026-02-11").schedule().fine();
    assertThat(issue.comments).hasSize(1);
    assertThat(world.digests()).hasSize(2);
  }

  @Test
  void namedViewsShowIssueNumbersAndMergedRepositories() {
    world.push("mdagenda.toml", "[views.all]\nheader = \"Everything\"\ntype = \"todo\"\n");
    world.afterCheckout =
        checkout -> {
          checkout.write("other/README.md", "- [ ] Elsewhere {TODO <2026-02-12> agenda}$\n");
          checkout.write("other.json", checkout.run("agenda", "other", "--format", "json").out());
        };
    world.input("views", "all").input("merge", "other.json").input("files", "README.md");
    issueFor(TASK);
    assertThat(world.dashboard().text().split("## Everything")[1]).contains("#1", "Elsewhere");
  }
}
