package io.github.mdagenda.cli;

import io.github.mdagenda.bot.Job;
import io.github.mdagenda.bot.Outcome;
import io.github.mdagenda.bot.Rules;
import io.github.mdagenda.bot.actions.Inert;
import io.github.mdagenda.bot.actions.Results;
import io.github.mdagenda.bot.actions.Runner;
import io.github.mdagenda.bot.actions.RunnerLog;
import io.github.mdagenda.bot.forge.Log;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.workspace.config.ConfigFiles;
import io.github.mdagenda.workspace.config.Configuration;
import io.github.mdagenda.workspace.config.Setting;
import io.github.mdagenda.workspace.config.Settings;
import io.github.mdagenda.workspace.files.FileNames;
import io.github.mdagenda.workspace.files.Folder;
import io.github.mdagenda.workspace.files.Repository;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The container's entry point. */
@Command(name = "action", description = "Run as a GitHub Action, driven by the runner's variables.")
final class ActionCommand implements Callable<Integer> {
  private final Shell shell;
  private final Runner runner;

  ActionCommand(Shell shell) {
    this.shell = shell;
    this.runner = new Runner(shell.environment());
  }

  /** Failures are logged here, since they can quote users' text and the runner reads the log. */
  @Override
  public Integer call() {
    Log log = new RunnerLog(shell.out(), new Inert(runner.input("token")));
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
    Results results = new Results(runner, top);
    if (results.isWorkspaceEmpty()) {
      throw new UsageException(
          "The workspace is empty. Add a step that uses actions/checkout before this one.");
    }
    Job job =
        new Job(
            new Rules(configuration, configuration.selection()),
            settings.now(shell.clock().withZone(ZoneOffset.UTC)),
            runner.occasion(),
            workspace,
            Repository.head(top).orElse(runner.commit()),
            MergedAgendas.read(workspace, settings.list(Setting.MERGE)));
    if (runner.input("token").isEmpty() && !settings.isOn(Setting.DRY_RUN)) {
      throw new UsageException("input token is empty. Leave it out to use the workflow's own.");
    }
    String api = shell.variable("GITHUB_API_URL").orElse(Target.PUBLIC_API);
    Outcome outcome =
        new Target(runner.repository(), api, runner.input("token")).run(job, shell, log);
    outcome.agenda().diagnostics().forEach(problem -> log.info(problem.summary()));
    results.publish(outcome, settings.text(Setting.LABEL));
    return Target.exitCode(outcome);
  }
}
