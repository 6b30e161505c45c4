package io.github.mdagenda.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** Not built yet. */
@Command(name = "vim")
final class VimCommand implements Callable<Integer> {
  private final Shell shell;

  VimCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() {
    shell.err().println("not built yet");
    return ExitCode.USAGE;
  }
}
