package io.github.mdagenda.bot.gitea;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.NewCommit;
import io.github.mdagenda.bot.rest.Transport;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Pushes one commit by git's own protocol over HTTP. Gitea's API for files refuses the workflow's
 * token, cannot make a merge, and does not check that the branch is where the commit expects it.
 *
 * @param author as {@code name <address>}
 */
record GitPush(Transport transport, URI remote, String author, Clock clock) {
  private static final Pattern REFUSAL =
      Pattern.compile("ng refs/\\S+ ([^\\n]*)|unpack (?!ok)([^\\n]*)");

  GitPack pack(NewCommit commit) throws IOException {
    return new GitPack(commit, author + " " + clock.instant().getEpochSecond() + " +0000");
  }

  /** Moves {@code branch} to the commit, if it is at {@code from}, or with none, does not exist. */
  String send(String branch, Optional<String> from, GitPack pack) throws IOException {
    byte[] command =
        "%s %s refs/heads/%s\0report-status object-format=%s\n"
            .formatted(
                from.orElse("0".repeat(pack.name().length())),
                pack.name(),
                branch,
                pack.objectFormat())
            .getBytes(UTF_8);
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    body.writeBytes("%04x".formatted(command.length + 4).getBytes(UTF_8));
    body.writeBytes(command);
    body.writeBytes("0000".getBytes(UTF_8));
    body.writeBytes(pack.bytes());
    String report =
        transport
            .send(
                new Transport.Message(
                    "POST",
                    URI.create(remote + "/git-receive-pack"),
                    "application/x-git-receive-pack-request",
                    body.toByteArray()))
            .body();
    if (report.contains("ok refs/heads/" + branch + "\n")) {
      return pack.name();
    }
    Matcher refusal = REFUSAL.matcher(report);
    throw refusal.find()
        ? new ForgeException(
            ForgeException.Kind.REJECTED,
            "Gitea refused the push to "
                + branch
                + ": "
                + Objects.toString(refusal.group(1), refusal.group(2)))
        : new ForgeException(
            ForgeException.Kind.UNCERTAIN,
            "Gitea did not say what became of the push to " + branch);
  }
}
