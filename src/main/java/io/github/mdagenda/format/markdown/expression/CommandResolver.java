package io.github.mdagenda.format.markdown.expression;

import static java.util.Objects.requireNonNull;

import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.markdown.block.DiagnosticCollector;
import org.jspecify.annotations.Nullable;

/** Decides which braces are expressions. */
final class CommandResolver {
  private final CommandTable commands;
  private final DiagnosticCollector problems;

  CommandResolver(CommandTable commands, DiagnosticCollector problems) {
    this.commands = commands;
    this.problems = problems;
  }

  /** Braces that hold a known command. */
  record CommandCall(
      Braces braces, String command, Library library, String arguments, int argumentsStart) {}

  @Nullable CommandCall resolve(Braces braces) {
    CommandCall call = split(braces);
    return call != null && braces.shape() == Braces.Shape.WHOLE
        ? call
        : new MalformedExpressions(commands, problems).review(braces, call);
  }

  /** Where the last word of {@code text} starts. It may touch a date or a label. */
  static int lastWord(String text) {
    int start = text.length();
    while (start > 0
        && !Strings.isBlank(text.charAt(start - 1))
        && ">*%".indexOf(text.charAt(start - 1)) < 0) {
      start--;
    }
    return start;
  }

  private @Nullable CommandCall split(Braces braces) {
    String inside = braces.inside().stripTrailing();
    int first = inside.length() - inside.stripLeading().length();
    int last = lastWord(inside);
    String command = inside.substring(last);
    Library library = commands.find(command);
    if (library != null) {
      String arguments = inside.substring(first, Math.max(first, last)).stripTrailing();
      return new CommandCall(braces, command, library, arguments, braces.insideStart() + first);
    }
    // These two are written with the command first.
    if (inside.startsWith(Library.INCLUDE, first)) {
      int start = first + Library.INCLUDE.length();
      String arguments = inside.substring(start).stripLeading();
      return arguments.startsWith("[") || Strings.isBlank(inside.charAt(start))
          ? builtIn(braces, Library.INCLUDE, arguments, inside.length() - arguments.length())
          : null;
    }
    return inside.startsWith("use", first) && inside.contains("](")
        ? builtIn(braces, Library.MDEXPR, inside.substring(first), first)
        : null;
  }

  private CommandCall builtIn(Braces braces, String command, String arguments, int start) {
    return new CommandCall(
        braces,
        command,
        requireNonNull(commands.find(command)),
        arguments,
        braces.insideStart() + start);
  }
}
