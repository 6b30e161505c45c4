package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.github.mdagenda.standin.StandIn;
import io.github.mdagenda.standin.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Plays the example workflow's two jobs, with the inputs that its file gives them. */
class OrganisationTest extends BotTest {
  @Test
  void theMatrixMergesIntoOneDashboardAndDigestAndOpensNoIssues() throws IOException {
    JsonNode jobs =
        new YAMLMapper()
            .readTree(Path.of("examples/organisation/workflow.yml").toFile())
            .get("jobs");
    Map<String, String> artifacts = new HashMap<>();
    for (JsonNode leg : jobs.at("/read/strategy/matrix/name")) {
      String name = leg.asText();
      try (World other = new World(folder.resolve(name)).at("2026-02-10")) {
        other.hub.name = "acme/" + name;
        other.readme("# Ops {/ todo}$\n- [ ] Ship the " + name + " {**<2026-02-09>** agenda}$\n");
        World.Run run = with(other, jobs.at("/read/steps/1/with"), name).schedule().fine();
        assertThat(run.writes()).isEmpty();
        Path file = run.workspace().resolve(run.outputs().get("agenda-file"));
        artifacts.put(
            jobs.at("/merge/steps/1/with/path").asText()
                + "/agenda-"
                + name
                + "/"
                + file.getFileName(),
            Files.readString(file));
      }
    }
    world.afterCheckout = checkout -> artifacts.forEach(checkout::write);
    World.Run run =
        with(world.readme("Hello\n"), jobs.at("/merge/steps/2/with"), "")
            .input("issues", "true")
            .settle();
    assertThat(run.outputs()).containsEntry("overdue", "2");
    assertThat(world.reminders()).isEmpty();
    for (String text : List.of(world.dashboard().body, world.digests().get(0))) {
      assertThat(text)
          .contains(
              "acme/api: [Ship the api](https://github.example/acme/api/blob/main/README.md?plain=1#L2)",
              "acme/website: [Ship the website](https://github.example/acme/website/blob/");
    }
  }

  @Test
  void aMissingAgendaFailsTheRunInsteadOfLeavingAHole() {
    World.Run run = world.readme(TASK).input("merge", "agendas/*.json").schedule();
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.log()).contains("merge names agendas/*.json, but no JSON file is there");
    assertThat(run.calls()).isEmpty();
  }

  @Test
  void aMalformedAgendaFailsTheRunAtItsPlace() {
    world.afterCheckout = checkout -> checkout.write("agendas/api.json", "[]");
    World.Run run = world.readme(TASK).input("merge", "agendas/*.json").schedule();
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.log()).contains("agendas/api.json:1:1: not an agenda");
    assertThat(run.calls()).isEmpty();
  }

  private static World with(World world, JsonNode inputs, String leg) {
    inputs.forEachEntry(
        (name, value) ->
            world.input(
                name,
                value
                    .asText()
                    .replace("${{ github.repository_owner }}", "acme")
                    .replace("${{ matrix.name }}", leg)
                    .replace("${{ secrets.AGENDA_READ_TOKEN }}", StandIn.PERSONAL_TOKEN)));
    return world;
  }
}
