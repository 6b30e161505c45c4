package io.github.mdagenda.cli;

import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.export.Export;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Converts a document. */
@Command(
    name = "export",
    description = "Convert a Markdown or Org file, with all that it includes.")
final class ExportCommand implements Callable<Integer> {
  private static final String FORMATS = "html, markdown, text, json, outline";

  private final Shell shell;

  @Parameters(paramLabel = "FILE", description = "The document.")
  private String file = "";

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      description = "One of " + FORMATS + ".")
  private String to = "";

  @Mixin private CommonOptions common;

  ExportCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException {
    Export.Format format =
        Arrays.stream(Export.Format.values())
            .filter(known -> known.name().equalsIgnoreCase(to))
            .findFirst()
            .orElseThrow(() -> UsageException.badValue("--to", FORMATS, to));
    Invocation run = common.openWithoutPlainDates(shell);
    if (Files.isDirectory(run.folder().resolve(file))) {
      throw new UsageException(file + " is a folder; export takes one file");
    }
    Export export =
        Export.of(run.read(file).source(), format, run.folder(), run.configuration().readOptions());
    shell.out().print(export.text());
    run.warn(export.diagnostics());
    return ExitCode.FINE;
  }
}
