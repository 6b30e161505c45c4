package io.github.mdagenda.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** Not built yet. */
@Command(name = "clock")
final class ClockCommand implements Callable<Integer> {
  private final Shell shell;

  ClockCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() {
    shell.err().println("not built yet");
    return ExitCode.USAGE;
  }
}
