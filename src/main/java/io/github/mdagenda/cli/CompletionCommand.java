package io.github.mdagenda.cli;

import static java.util.Objects.requireNonNull;

import io.github.mdagenda.core.text.UsageException;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints the script that completes commands and options. */
@Command(name = "completion", description = "Print a completion script for bash and zsh.")
final class CompletionCommand implements Callable<Integer> {
  private final Shell shell;

  @Parameters(
      paramLabel = "SHELL",
      arity = "0..1",
      description = "bash or zsh; one script serves both.")
  private String dialect = "bash";

  @Spec private CommandSpec spec;

  CompletionCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() {
    if (!dialect.equals("bash") && !dialect.equals("zsh")) {
      throw UsageException.badValue("completion", "bash or zsh", dialect);
    }
    CommandSpec root = spec.root();
    // The default command's options also follow the program's name directly.
    CommandLine agenda = requireNonNull(root.subcommands().get("agenda"));
    for (OptionSpec option : agenda.getCommandSpec().options()) {
      if (root.findOption(option.longestName()) == null) {
        root.addOption(option.toBuilder().build());
      }
    }
    shell.out().print(AutoComplete.bash(root.name(), root.commandLine()));
    return ExitCode.FINE;
  }
}
