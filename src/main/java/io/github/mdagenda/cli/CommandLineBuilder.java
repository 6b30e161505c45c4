package io.github.mdagenda.cli;

import io.github.mdagenda.core.text.SpellingSuggester;
import java.util.List;
import java.util.Objects;
import java.util.Stack;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Builds the command line. Only the command that will run is loaded, unless help needs all. */
@Command(
    name = "mdagenda",
    synopsisSubcommandLabel = "[COMMAND]",
    description =
        "Turns dated tasks in Markdown and Org files into an agenda, issues and a digest.",
    footer =
        "%nExit codes: 0 fine, 1 findings, 2 usage or configuration, 3 server or file failure.")
final class CommandLineBuilder {
  static final List<String> NAMES =
      List.of(
          "agenda",
          "check",
          "update",
          "sync",
          "action",
          "done",
          "reschedule",
          "capture",
          "refile",
          "serialize",
          "deserialize",
          "expressions",
          "clock",
          "export",
          "vim",
          "completion");

  private CommandLineBuilder() {}

  /** Parses {@code words} for one of the commands {@code names}, runs it, and returns its code. */
  static int execute(Shell shell, List<String> names, List<String> words) {
    return new Handler(shell).attachTo(of(shell, names)).execute(words.toArray(new String[0]));
  }

  /** The root command with the subcommands {@code names}. */
  static CommandLine of(Shell shell, List<String> names) {
    CommandLine root =
        new CommandLine(
            withStandardOptions(CommandSpec.forAnnotatedObject(new CommandLineBuilder())));
    for (String name : names) {
      CommandSpec command =
          withStandardOptions(CommandSpec.forAnnotatedObject(create(name, shell)));
      command.addOption(
          OptionSpec.builder("--verbose")
              .arity("0..1")
              .type(String.class)
              .paramLabel("LEVEL")
              .parameterConsumer(CommandLineBuilder::takeLevel)
              .description("With debug, show stack traces; the other level is no.")
              .build());
      root.addSubcommand(command);
    }
    return root.setOut(shell.out())
        .setErr(shell.err())
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true);
  }

  /** Takes the word after {@code --verbose} only if it is a level, so that a path may follow. */
  @SuppressWarnings("JdkObsolete") // picocli's interface has the Stack.
  private static void takeLevel(Stack<String> args, ArgSpec option, CommandSpec unused) {
    option.setValue(
        !args.isEmpty() && List.of("debug", "no").contains(args.peek()) ? args.pop() : "debug");
  }

  private static CommandSpec withStandardOptions(CommandSpec command) {
    command.usageMessage().sortOptions(false).abbreviateSynopsis(true).width(100);
    return command
        .version(
            "mdagenda "
                + Objects.requireNonNullElse(
                    CommandLineBuilder.class.getPackage().getImplementationVersion(),
                    "(unpackaged)"))
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build())
        .addOption(
            OptionSpec.builder("-v", "-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
  }

  private static Object create(String name, Shell shell) {
    return switch (name) {
      case "check" -> new CheckCommand(shell);
      case "update" -> new UpdateCommand(shell);
      case "sync" -> new SyncCommand(shell);
      case "action" -> new ActionCommand(shell);
      case "done" -> new DoneCommand(shell);
      case "reschedule" -> new RescheduleCommand(shell);
      case "capture" -> new CaptureCommand(shell);
      case "refile" -> new RefileCommand(shell);
      case "serialize" -> new SerializeCommand(shell);
      case "deserialize" -> new DeserializeCommand(shell);
      case "expressions" -> new ExpressionsCommand(shell);
      case "clock" -> new ClockCommand(shell);
      case "export" -> new ExportCommand(shell);
      case "vim" -> new VimCommand(shell);
      case "completion" -> new CompletionCommand(shell);
      default -> new AgendaCommand(shell);
    };
  }

  /**
   * Reports errors. It is a record and not two lambdas, because the JVM cannot archive a lambda for
   * one of picocli's interfaces.
   */
  private record Handler(Shell shell)
      implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
    /**
     * If an archived class handed this over, the JVM would open the jar at each start to verify it.
     */
    CommandLine attachTo(CommandLine root) {
      return root.setParameterExceptionHandler(this).setExecutionExceptionHandler(this);
    }

    @Override
    public int handleParseException(CommandLine.ParameterException e, String[] args) {
      // A mistyped command is taken for a path of the default one, which then refuses its options.
      String suggestion =
          args.length > 1
                  && args[0].equals("agenda")
                  && !args[1].startsWith("-")
                  && !NAMES.contains(args[1])
              ? SpellingSuggester.suggestion(args[1], NAMES)
              : "";
      shell.tell(e.getMessage() + suggestion);
      CommandLine.UnmatchedArgumentException.printSuggestions(e, shell.err());
      shell
          .err()
          .println("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
      return ExitCode.USAGE;
    }

    @Override
    public int handleExecutionException(
        Exception e, CommandLine command, CommandLine.ParseResult parsed) {
      int code = Main.report(shell, e);
      if ("debug".equals(command.getCommandSpec().findOption("--verbose").getValue())) {
        e.printStackTrace(shell.err());
      }
      return code;
    }
  }
}
