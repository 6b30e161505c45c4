package io.github.mdagenda.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mdagenda.workspace.files.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Runs the everyday commands once on samples. The launcher and the image keep the classes that this
 * loads in an AOT cache, or before Java 25 in a class-data archive, so that real runs start sooner.
 */
public final class ClassArchiveWarmup {
  private static final Map<String, String> SAMPLES =
      Map.of(
          ".git/HEAD", "ref: refs/heads/main\n",
          ".gitignore", "*.tmp\n",
          "mdagenda.toml", "timezone = 'Europe/Berlin'\nexclude = ['**/drafts']\n",
          "README.md",
              """
          # Plan
          {NEXT **<2026-03-01>** *release* agenda}$

          Steps {0/0 todo}$
          -----
          - [ ] Renew `it` {TODO <2026-02-10 09:00 r1w> **<2026-02-20>** @octocat agenda}$
          - [ ] Water 📅 2026-02-11

          > 1. <b>Text</b>

          <!-- comment -->
          ```
          code
          ```

          ## Notes

          Some *text*, with a [link](a.md) and “quotes”,
          on two lines. The key expires on 1 March 2026.

          - [x] Call `them`, {DONE <2026-02-01> agenda}$
            - Ask
          - [ ] Write {NEXT agenda}$

          <details>
          <summary>More</summary>

          1) One

          </details>

          | What | Due |
          |---|---|
          | Print | 2026-03-01 |

          ---

              indented

          [site]: https://example.org "Site"

          {use [agenda](https://github.com/jaandrle/mdexpr-agenda) with states=TODO,NEXT|DONE mdexpr}$
          """,
          "notes.org",
              """
          * TODO [#A] Call [/] :home:
          SCHEDULED: <2026-02-09 Mon +1w> DEADLINE: <2026-02-12 Thu>
          CLOCK: [2026-02-09 Mon 09:00]--[2026-02-09 Mon 10:00]
          - [ ] box
          """);
  private static final List<String> AGENDAS =
      List.of(
          "README.md",
          "*.md",
          "--grep",
          "--week --now 2026-02-10",
          "--todo --match home",
          "--format json",
          "--plain-dates --state open --until +7d");
  private static final List<String> OTHER_COMMANDS =
      List.of(
          "check",
          "clock",
          "update --dry-run",
          "sync --dry-run --repo owner/name --api-url http://127.0.0.1:9",
          "done README.md:6",
          "--help");

  private ClassArchiveWarmup() {}

  /** The arguments are an empty folder to run in, and {@code all} or {@code agenda}. */
  public static void main(String[] args) throws IOException {
    Thread.setDefaultUncaughtExceptionHandler(new OutOfMemoryHandler());
    run(
        HostProcess.shell(new StandardOutput()),
        Path.of(HostProcess.arguments(args)[0]).toAbsolutePath(),
        args[1].equals("all"));
  }

  /** Returns the exit code of each command. */
  static List<Integer> run(Shell host, Path folder, boolean all) throws IOException {
    Folder files = Folder.open(Files.createDirectories(folder));
    for (Map.Entry<String, String> sample : SAMPLES.entrySet()) {
      files.write(sample.getKey(), sample.getValue().getBytes(UTF_8));
    }
    Shell shell =
        new Shell(
            host.in(),
            host.out(),
            host.bytes(),
            host.err(),
            Map.of(),
            folder,
            host.clock(),
            true,
            false);
    return Stream.concat(AGENDAS.stream(), all ? OTHER_COMMANDS.stream() : Stream.empty())
        .map(command -> Main.run(shell, command.split(" ")))
        .toList();
  }
}
