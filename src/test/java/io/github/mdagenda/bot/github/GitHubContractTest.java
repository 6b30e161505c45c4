package io.github.mdagenda.bot.github;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.mdagenda.bot.forge.Forge;
import io.github.mdagenda.bot.forge.ForgeContract;
import io.github.mdagenda.bot.forge.ForgeFixture;
import io.github.mdagenda.bot.net.Network;
import io.github.mdagenda.bot.rest.RetryPolicy;
import io.github.mdagenda.standin.StandIn;
import io.github.mdagenda.standin.World;
import io.github.mdagenda.workspace.files.Folder;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

class GitHubContractTest extends ForgeContract {
  @Override
  protected ForgeFixture start(Path folder) {
    return new OnStandIn(new StandIn(), folder);
  }

  private record OnStandIn(StandIn hub, Path checkout) implements ForgeFixture {
    @Override
    public Forge connect() throws IOException {
      URI api = URI.create(hub.url());
      return new GitHubConnection(
              api,
              StandIn.NAME,
              StandIn.WORKFLOW_TOKEN,
              Network.to(api, Map.of(), List.of()),
              Folder.confined(checkout),
              RetryPolicy.standard(Duration.ZERO))
          .connect();
    }

    @Override
    public String botLogin() {
      return StandIn.WORKFLOW;
    }

    @Override
    public int open(String title, String... labels) {
      return hub.issues.open(World.PERSON, title, "", labels).number;
    }

    @Override
    public void close(int issue) {
      hub.issues.setState(hub.issues.all.get(issue), "completed", World.PERSON);
    }

    @Override
    public long comment(int issue, String text) {
      return hub.issues.comment(hub.issues.all.get(issue), World.PERSON, text).id;
    }

    @Override
    public void editComment(long id, String text) {
      hub.issues.editComment(Long.toString(id), text);
    }

    @Override
    public int thumbsUp(long comment) {
      return hub.issues.all.values().stream()
          .flatMap(post -> post.comments.stream())
          .filter(remark -> remark.id == comment)
          .mapToInt(remark -> remark.thumbsUp.size())
          .sum();
    }

    @Override
    public String commit(String branch, Map<String, byte[]> files, String mode) {
      return hub.git.push(branch, files, mode);
    }

    @Override
    public void protectMain() {
      hub.git.protectedBranches.add("main");
    }

    @Override
    public void merge(int pullRequest) {
      hub.issues.all.get(pullRequest).merged = true;
      close(pullRequest);
    }

    @Override
    public Instant later() {
      hub.issues.advanceTo(hub.issues.now().plusSeconds(1));
      return hub.issues.now();
    }

    @Override
    public Map<String, String> modes(String commit) {
      return hub.git.leaves(commit).entrySet().stream()
          .collect(Collectors.toMap(Map.Entry::getKey, leaf -> leaf.getValue().mode()));
    }

    @Override
    public byte[] file(String commit, String path) {
      return hub.git.files(commit).get(path);
    }

    @Override
    public List<String> parents(String commit) {
      return hub.git.commits.get(commit).parents();
    }

    @Override
    public boolean fails(String commit, String check) {
      JsonNode latest = hub.checks.get(hub.checks.size() - 1);
      assertThat(List.of(latest.get("head_sha").asText(), latest.get("name").asText()))
          .containsExactly(commit, check);
      return latest.get("conclusion").asText().equals("failure");
    }

    @Override
    public void close() {
      hub.close();
    }
  }
}
