package io.github.mdagenda.cli;

import io.github.mdagenda.core.text.UnencodableException;
import io.github.mdagenda.edit.serial.Deserializer;
import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Turns JSON into a document again. */
@Command(name = "deserialize", description = "Turn the JSON of serialize into a file again.")
final class DeserializeCommand implements Callable<Integer> {
  private final Shell shell;

  @Parameters(
      arity = "0..1",
      paramLabel = "JSON",
      description = "The JSON file. By default standard input.")
  private String input = "-";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write this file, which may be the one that was serialized, instead of printing.")
  private @Nullable String output;

  @Mixin private CommonOptions common;

  DeserializeCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException, UnencodableException {
    Invocation run = common.openWithoutPlainDates(shell);
    byte[] json =
        input.equals("-")
            ? shell.in().readAllBytes()
            : Files.readAllBytes(run.folder().resolve(input));
    byte[] file = Deserializer.read(json, run.configuration().readOptions().orgStates());
    if (output == null) {
      shell.bytes().write(file);
      return ExitCode.FINE;
    }
    String path = output;
    return FileEdit.underLock(
        () -> {
          run.folder().write(path, file);
          return ExitCode.FINE;
        });
  }
}
