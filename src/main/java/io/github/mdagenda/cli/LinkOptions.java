package io.github.mdagenda.cli;

import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.text.RelativePaths;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.workspace.config.Setting;
import io.github.mdagenda.workspace.files.FileNames;
import io.github.mdagenda.workspace.files.GitCheckout;
import io.github.mdagenda.workspace.files.GitRemote;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where the files are on GitHub, for the formats that link to lines. */
final class LinkOptions {
  @Option(
      names = "--repo",
      paramLabel = "OWNER/NAME",
      description = "The repository that links lead to. By default the checkout's origin.")
  private @Nullable String repository;

  @Option(
      names = "--branch",
      paramLabel = "NAME",
      description = "The branch that links lead to. By default the one checked out.")
  private @Nullable String branch;

  /** The repository of the files, where it is known, and the links into it. */
  record LinkedRepository(@Nullable String name, LineLinks links) {}

  /** Takes {@code option} and its value, if it is one of these. */
  boolean take(String option, PlainArguments rest) {
    switch (option) {
      case "--repo" -> repository = rest.value();
      case "--branch" -> branch = rest.value();
      default -> {
        return false;
      }
    }
    return true;
  }

  LinkedRepository resolve(Invocation run) {
    if (repository != null && !GitRemote.isRepositoryName(repository)) {
      throw new UsageException("--repo takes OWNER/NAME, not \"" + repository + "\"");
    }
    Path here = run.folder().resolve("");
    Path top = GitCheckout.top(here).orElse(here);
    String server =
        run.shell().environment().getOrDefault("GITHUB_SERVER_URL", GitRemote.PUBLIC_SERVER);
    Optional<GitRemote> origin = GitRemote.of(top, server);
    String name = repository != null ? repository : origin.map(GitRemote::repository).orElse(null);
    if (name == null) {
      return new LinkedRepository(null, LineLinks.NONE);
    }
    String host = origin.map(GitRemote::server).orElse(server).replaceFirst("/+$", "");
    String revision = branch != null ? branch : origin.map(GitRemote::branch).orElse("HEAD");
    boolean isGitea =
        !host.equals(GitRemote.PUBLIC_SERVER)
            && BotLauncher.isGitea(
                run.configuration().settings().text(Setting.FORGE),
                run.shell().variable("GITHUB_API_URL").orElse(""));
    LineLinks links =
        isGitea
            ? LineLinks.onGitea(host + "/" + name, revision)
            : LineLinks.onGitHub(host + "/" + name, revision);
    String folder = FileNames.relative(top, here);
    return new LinkedRepository(
        name,
        (file, line) -> {
          String path = RelativePaths.normalize(RelativePaths.join(folder, file));
          return file.startsWith("/") || path.startsWith("../") ? null : links.to(path, line);
        });
  }
}
