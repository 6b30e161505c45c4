package io.github.mdagenda.bot.gitea;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A person's clone of a repository on Gitea, worked with the real git. */
public final class GitClone {
  private final Path folder;
  private final String remote;

  GitClone(Path folder, String remote) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.remote = remote;
    git("init", "--initial-branch=main");
  }

  /** Commits to {@code branch}, which starts from main if it is new, without a push. */
  public String commit(String branch, Map<String, byte[]> files, String mode, String message) {
    String parent = git("for-each-ref", "--format=%(objectname)", "refs/heads/" + branch);
    parent =
        parent.isEmpty()
            ? git("for-each-ref", "--format=%(objectname)", "refs/heads/main")
            : parent;
    ByteArrayOutputStream script = new ByteArrayOutputStream();
    script.writeBytes(
        "commit refs/heads/%s\nmark :1\ncommitter Octo <octocat@example.invalid> now\ndata <<END\n%s\nEND\n%s"
            .formatted(branch, message, parent.isEmpty() ? "" : "from " + parent + "\n")
            .getBytes(UTF_8));
    files.forEach(
        (path, bytes) -> {
          // A submodule's content is the name of its commit.
          String head =
              mode.equals("160000")
                  ? "M 160000 %s %s\n".formatted(new String(bytes, UTF_8), path)
                  : "M %s inline %s\ndata %s\n".formatted(mode, path, bytes.length);
          script.writeBytes(head.getBytes(UTF_8));
          script.writeBytes(mode.equals("160000") ? new byte[0] : bytes);
        });
    script.writeBytes("\nget-mark :1\n".getBytes(UTF_8));
    return new String(
            run(script.toByteArray(), "fast-import", "--quiet", "--date-format=now"), UTF_8)
        .strip();
  }

  public void push(String branch) {
    git("push", remote, branch + ":" + branch);
  }

  /** Makes every branch what it is on the server. */
  public void fetch() {
    git(
        "fetch",
        "--update-head-ok",
        remote,
        "+refs/heads/*:refs/heads/*",
        "+refs/pull/*:refs/pull/*");
  }

  public byte[] file(String revision, String path) {
    return run(new byte[0], "cat-file", "blob", revision + ":" + path);
  }

  /** Runs git, which must succeed, and returns what it printed. */
  public String git(String... arguments) {
    return new String(run(new byte[0], arguments), UTF_8).strip();
  }

  void checkOut(String commit, Path workspace) {
    git("clone", "--shared", "--no-checkout", ".", workspace.toString());
    git("-C", workspace.toString(), "checkout", "--detach", commit);
  }

  private byte[] run(byte[] input, String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
            .directory(folder.toFile());
    builder.environment().keySet().retainAll(Set.of("PATH"));
    builder
        .environment()
        .putAll(
            Map.of(
                "GIT_CONFIG_NOSYSTEM",
                "1",
                "GIT_TERMINAL_PROMPT",
                "0",
                "GIT_CONFIG_COUNT",
                "1",
                "GIT_CONFIG_KEY_0",
                "http.extraHeader",
                "GIT_CONFIG_VALUE_0",
                "Authorization: Bearer " + GiteaAccount.WRITER.token()));
    try {
      Process process = builder.start();
      try (OutputStream in = process.getOutputStream()) {
        in.write(input);
      }
      byte[] output = process.getInputStream().readAllBytes();
      String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
      assertThat(process.onExit().join().exitValue())
          .as("git %s: %s", List.of(arguments), errors)
          .isZero();
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
