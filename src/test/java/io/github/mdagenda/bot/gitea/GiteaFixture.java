package io.github.mdagenda.bot.gitea;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.mdagenda.bot.forge.Forge;
import io.github.mdagenda.bot.forge.ForgeFixture;
import io.github.mdagenda.bot.net.Network;
import io.github.mdagenda.bot.rest.RetryPolicy;
import io.github.mdagenda.bot.rest.Transport;
import io.github.mdagenda.standin.StoryClock;
import io.github.mdagenda.workspace.files.Folder;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A repository on the real Gitea, which the adapter reaches with the token of {@code bot}. */
record GiteaFixture(GiteaWorld world, GiteaAccount bot, Path checkout) implements ForgeFixture {

  @Override
  public Forge connect() throws IOException {
    return connect(bot);
  }

  @Override
  public Forge connectToPropose() throws IOException {
    return connect(GiteaAccount.MAINTAINER);
  }

  Forge connect(GiteaAccount who) throws IOException {
    URI api = URI.create(world.relay.url() + "/api/v1");
    RetryPolicy retries = RetryPolicy.standard(Duration.ZERO);
    Transport transport =
        new Transport("Gitea", api, who.token(), Network.to(api, Map.of(), List.of()), retries);
    return new GiteaConnection(
            transport, api, world.name, "agenda", Folder.confined(checkout), retries)
        .connect();
  }

  @Override
  public String botLogin() {
    return bot.login().equals("gitea-actions") ? "gitea-actions[bot]" : bot.login();
  }

  @Override
  public int open(String title, String... labels) {
    return world
        .send(
            "POST",
            "/issues",
            Map.of("title", title, "labels", Stream.of(labels).map(world::label).toList()))
        .get("number")
        .asInt();
  }

  @Override
  public void close(int issue) {
    world.setState(GiteaAccount.WRITER, issue, "closed");
  }

  @Override
  public long comment(int issue, String text) {
    return world.say(GiteaAccount.WRITER, issue, text);
  }

  @Override
  public void editComment(long id, String text) {
    world.send("PATCH", "/issues/comments/" + id, Map.of("body", text));
  }

  @Override
  public int thumbsUp(long comment) {
    return world.thumbsUp(comment);
  }

  @Override
  public String commit(String branch, Map<String, byte[]> files, String mode) {
    String commit = world.clone.commit(branch, files, mode, "Edit");
    world.clone.push(branch);
    return commit;
  }

  @Override
  public void protectMain() {
    world.protect();
  }

  @Override
  public void merge(int pullRequest) {
    world.merge(pullRequest);
  }

  @Override
  public Instant later() {
    StoryClock.nextSecond();
    return world.relay.clock.now();
  }

  @Override
  public Map<String, String> modes(String commit) {
    return Stream.of(fetched().git("ls-tree", "-rz", commit).split("\0"))
        .collect(Collectors.toMap(line -> line.split("\t", 2)[1], line -> line.substring(0, 6)));
  }

  @Override
  public byte[] file(String commit, String path) {
    return fetched().file(commit, path);
  }

  @Override
  public List<String> parents(String commit) {
    return fetched().git("rev-parse", commit + "^@").lines().toList();
  }

  @Override
  public boolean fails(String commit, String check) {
    JsonNode combined = world.get("/commits/" + commit + "/status");
    assertThat(combined.findValuesAsText("context")).containsExactly(check);
    return !combined.get("state").asText().equals("success");
  }

  /** Whatever the adapter pushed must be sound to git. */
  @Override
  public void close() {
    world.close();
    assertThat(fetched().git("fsck", "--strict", "--no-dangling")).isEmpty();
  }

  private GitClone fetched() {
    world.clone.fetch();
    return world.clone;
  }
}
