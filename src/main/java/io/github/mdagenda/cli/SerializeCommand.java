package io.github.mdagenda.cli;

import io.github.mdagenda.edit.serial.Serializer;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Prints a document as JSON. */
@Command(
    name = "serialize",
    description = "Print a file as a JSON tree of headlines, items and sections.")
final class SerializeCommand implements Callable<Integer> {
  private final Shell shell;

  @Parameters(paramLabel = "FILE", description = "A Markdown or Org file.")
  private String file = "";

  @Mixin private CommonOptions common;

  SerializeCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException {
    shell.out().print(Serializer.of(common.openWithoutPlainDates(shell).read(file)));
    return ExitCode.FINE;
  }
}
