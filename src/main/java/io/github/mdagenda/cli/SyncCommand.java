package io.github.mdagenda.cli;

import io.github.mdagenda.bot.RunOutcome;
import io.github.mdagenda.bot.actions.LogSanitizer;
import io.github.mdagenda.bot.gitea.GiteaServer;
import io.github.mdagenda.bot.run.BotConfig;
import io.github.mdagenda.bot.run.Job;
import io.github.mdagenda.bot.run.RunEvent;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.view.merge.AgendaMerger;
import io.github.mdagenda.view.report.DiagnosticReport;
import io.github.mdagenda.view.report.TableReport;
import io.github.mdagenda.workspace.config.Setting;
import io.github.mdagenda.workspace.config.Settings;
import io.github.mdagenda.workspace.files.FileNames;
import io.github.mdagenda.workspace.files.FileSelection;
import io.github.mdagenda.workspace.files.Folder;
import io.github.mdagenda.workspace.files.GitCheckout;
import io.github.mdagenda.workspace.files.GitRemote;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A scheduled run of the bot, from a shell. */
@Command(
    name = "sync",
    description = "Run the bot as on a schedule. The token is GITHUB_TOKEN or GH_TOKEN.")
final class SyncCommand implements Callable<Integer> {
  /** Stands in for the repository in a plan that is made offline. */
  private static final String UNNAMED = "OWNER/REPOSITORY";

  private final Shell shell;

  @Parameters(paramLabel = "PATH", description = "Files, folders or globs.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--repo",
      paramLabel = "OWNER/NAME",
      description = "The repository. By default GITHUB_REPOSITORY, then the checkout's origin.")
  private @Nullable String repository;

  @Option(
      names = "--api-url",
      paramLabel = "URL",
      description =
          "The API of GitHub, Gitea or Forgejo. By default GITHUB_API_URL, then github.com's.")
  private @Nullable String api;

  /** Known only to be refused, since the message about an unknown option would quote its value. */
  @Option(names = "--notify-url", hidden = true)
  private @Nullable String notifyUrl;

  @Mixin private CommonOptions common;
  private @Nullable SettingFlags flags;

  SyncCommand(Shell shell) {
    this.shell = shell;
  }

  @Spec
  void addFlags(CommandSpec command) {
    flags = new SettingFlags(command);
  }

  @Override
  public Integer call() throws IOException {
    if (notifyUrl != null) {
      throw new UsageException(
          "--notify-url would show a secret to other processes; set "
              + BotLauncher.WEBHOOK_VARIABLE
              + " instead");
    }
    Invocation run = common.open(shell, Objects.requireNonNull(flags).given());
    Settings settings = run.configuration().settings();
    List<String> files = paths.isEmpty() ? settings.list(Setting.FILES) : run.existing(paths);
    Path top = top(run.folder(), files);
    FileSelection selection =
        new FileSelection(
            fromTop(top, run.folder(), files.isEmpty() ? List.of("") : files),
            fromTop(top, run.folder(), settings.list(Setting.EXCLUDE)));
    Job job =
        new Job(
            new BotConfig(run.configuration(), selection),
            run.now(),
            RunEvent.daily(),
            Folder.confined(top),
            GitCheckout.head(top).or(() -> shell.variable("GITHUB_SHA")).orElse(""),
            AgendaMerger.read(run.folder(), settings.list(Setting.MERGE)).entriesOrFail(),
            BotLauncher.webhook("", shell),
            shell.progress());
    BotLauncher launcher = launcher(top, settings.isOn(Setting.DRY_RUN));
    ShellLog log = new ShellLog(shell, new LogSanitizer(launcher.token()));
    RunOutcome outcome = launcher.run(job, shell, log);
    if (settings.isOn(Setting.DRY_RUN)) {
      log.info("");
      TableReport.table(outcome.agenda(), false).stream().flatMap(String::lines).forEach(log::info);
    }
    DiagnosticReport.of(outcome.agenda().diagnostics()).lines().forEach(log::printError);
    return BotLauncher.exitCode(outcome);
  }

  private BotLauncher launcher(Path top, boolean isDry) {
    String token =
        shell.variable("GITHUB_TOKEN").or(() -> shell.variable("GH_TOKEN")).orElse("").strip();
    if (token.isEmpty() && !isDry) {
      throw new UsageException(
          "sync needs a token in GITHUB_TOKEN or GH_TOKEN; --dry-run works without one");
    }
    String address =
        api != null ? api : shell.variable("GITHUB_API_URL").orElse(BotLauncher.PUBLIC_API);
    String server =
        GiteaServer.isAddressOf(address) ? GiteaServer.siteOf(address) : GitRemote.PUBLIC_SERVER;
    Optional<String> name =
        Optional.ofNullable(repository)
            .or(() -> shell.variable("GITHUB_REPOSITORY"))
            .or(
                () ->
                    GitRemote.of(top, server)
                        .filter(origin -> origin.server().equals(server))
                        .map(GitRemote::repository));
    if (name.isEmpty() && !token.isEmpty()) {
      throw new UsageException(
          "sync needs --repo OWNER/NAME, since this is no checkout of a repository on "
              + server.replaceFirst("^\\w+://", ""));
    }
    return new BotLauncher(name.orElse(UNNAMED), address, token);
  }

  /**
   * The folder that GitHub names these files from: their repository's top, or else where we are.
   */
  private static Path top(Folder here, List<String> files) throws IOException {
    Path folder = here.resolve("");
    Path first = files.isEmpty() ? folder : here.resolve(files.get(0)).normalize();
    Path own = GitCheckout.top(folder).orElse(folder);
    if (first.startsWith(own)) {
      return own;
    }
    Path other = first;
    while (!Files.isDirectory(other) && other.getParent() != null) {
      other = other.getParent();
    }
    return GitCheckout.top(other).orElse(other);
  }

  private static List<String> fromTop(Path top, Folder here, List<String> paths) {
    List<String> names = new ArrayList<>();
    for (String path : paths) {
      Path absolute = here.resolve(path).normalize();
      if (!absolute.startsWith(top)) {
        throw new UsageException(
            path + " is outside " + top + ", and sync works on one repository");
      }
      names.add(FileNames.relative(top, absolute));
    }
    return names;
  }
}
