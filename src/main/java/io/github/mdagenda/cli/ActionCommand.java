package io.github.mdagenda.cli;

import io.github.mdagenda.bot.RunOutcome;
import io.github.mdagenda.bot.actions.LogSanitizer;
import io.github.mdagenda.bot.actions.RunnerEnvironment;
import io.github.mdagenda.bot.actions.RunnerLog;
import io.github.mdagenda.bot.actions.RunnerOutputs;
import io.github.mdagenda.bot.forge.Log;
import io.github.mdagenda.bot.run.BotConfig;
import io.github.mdagenda.bot.run.Job;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.view.merge.AgendaMerger;
import io.github.mdagenda.workspace.config.ConfigFiles;
import io.github.mdagenda.workspace.config.Configuration;
import io.github.mdagenda.workspace.config.Setting;
import io.github.mdagenda.workspace.config.Settings;
import io.github.mdagenda.workspace.files.FileNames;
import io.github.mdagenda.workspace.files.Folder;
import io.github.mdagenda.workspace.files.GitCheckout;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The container's entry point: turns the runner's variables into a {@link Job} and runs it. */
@Command(name = "action", description = "Run as a GitHub Action, driven by the runner's variables.")
final class ActionCommand implements Callable<Integer> {
  private final Shell shell;
  private final RunnerEnvironment runner;

  ActionCommand(Shell shell) {
    this.shell = shell;
    this.runner = new RunnerEnvironment(shell.environment());
  }

  /** Failures are logged here, since they can quote users' text and the runner reads the log. */
  @Override
  public Integer call() {
    Log log = new RunnerLog(shell.out(), new LogSanitizer(runner.input("token")));
    try {
      return run(log);
    } catch (IOException | RuntimeException e) {
      log.error(Main.explain(e));
      if (runner.variable("RUNNER_DEBUG").equals("1")) {
        Arrays.stream(e.getStackTrace()).forEach(frame -> log.info("  at " + frame));
      }
      return e instanceof UsageException ? ExitCode.USAGE : ExitCode.FAILURE;
    }
  }

  private int run(Log log) throws IOException {
    Path top = FileNames.resolve(shell.folder(), runner.variable("GITHUB_WORKSPACE"));
    Folder workspace = Folder.confined(top);
    String named = runner.input("config");
    Configuration configuration =
        Configuration.of(runner.settings())
            .over(ConfigFiles.forAction(workspace, named.isEmpty() ? null : named));
    Settings settings = configuration.settings();
    RunnerOutputs results = new RunnerOutputs(runner, top);
    if (results.isWorkspaceEmpty()) {
      throw new UsageException(
          "The workspace is empty. Add a step that uses actions/checkout before this one.");
    }
    Job job =
        new Job(
            new BotConfig(configuration, configuration.selection()),
            settings.now(shell.clock().withZone(ZoneOffset.UTC)),
            runner.event(),
            workspace,
            GitCheckout.head(top).orElse(runner.commit()),
            AgendaMerger.read(workspace, settings.list(Setting.MERGE)).entriesOrFail(),
            BotLauncher.webhook(runner.input("notify-url"), shell),
            shell.progress());
    if (runner.input("token").isEmpty() && !settings.isOn(Setting.DRY_RUN)) {
      throw new UsageException("input token is empty. Leave it out to use the workflow's own.");
    }
    String api = shell.variable("GITHUB_API_URL").orElse(BotLauncher.PUBLIC_API);
    RunOutcome outcome =
        new BotLauncher(runner.repository(), api, runner.input("token")).run(job, shell, log);
    outcome.agenda().diagnostics().forEach(problem -> log.info(problem.summary()));
    results.publish(outcome, settings.text(Setting.LABEL));
    return BotLauncher.exitCode(outcome);
  }
}
