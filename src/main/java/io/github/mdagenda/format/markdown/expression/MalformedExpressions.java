package io.github.mdagenda.format.markdown.expression;

import io.github.mdagenda.core.text.SpellingSuggester;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.markdown.block.DiagnosticCollector;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reports braces that were evidently meant as an expression, so that no task is lost unseen. */
public final class MalformedExpressions {
  private static final Pattern DATE =
      Pattern.compile(
          "<\\s?(?:\\d{1,4}[-/.]\\d\\d?[-/.]\\d|\\d\\d? \\p{L}{3,9} \\d{4}|\\p{L}{3,9} \\d\\d?, \\d{4})");
  private static final Pattern STATE = Pattern.compile("\\s?(?:TODO|NEXT|DONE)\\s");
  private static final Pattern ARGUMENT =
      Pattern.compile("\\s?(?:[*_<@]|\\[#|id=|\\p{Lu}{3}|(?:todo|next|done)\\b)");
  private static final Pattern PROGRESS =
      Pattern.compile("\\d{0,9}\\s?[/%]\\s?\\d{0,9}|bar|[▓░]{1,99}\\s\\d{1,3}%");

  private final CommandTable table;
  private final DiagnosticCollector problems;

  MalformedExpressions(CommandTable table, DiagnosticCollector problems) {
    this.table = table;
    this.problems = problems;
  }

  /** Whether the text between two braces starts with a state or holds a date. */
  public static boolean isPlainlyTask(String inside) {
    return STATE.matcher(inside).lookingAt() || hasDate(inside);
  }

  /**
   * Looks at braces that lack a delimiter or a known command.
   *
   * @param call what they hold, if the command is known
   * @return that call, if there is no doubt that it is meant
   */
  CommandResolver.@Nullable CommandCall review(
      Braces braces, CommandResolver.@Nullable CommandCall call) {
    if (braces.shape() == Braces.Shape.NO_CLOSING) {
      problems.warning(
          braces.range().start(),
          "this expression is never closed, so it is not a task; end it with agenda}$");
    } else if (braces.shape() == Braces.Shape.NO_OPENING) {
      if (call != null || hasDate(braces.inside())) {
        problems.warning(
            braces.range().end() - 2, "this expression lacks its opening {, so it is not read");
      }
    } else if (call == null) {
      warnOfCommand(braces);
    } else if (isPlainlyMeant(call)) {
      problems.warning(braces.range().end(), "the expression lacks its final $; end it with }$");
      return call;
    } else if (braces.endsLine()
        && (call.arguments().isEmpty() || call.arguments().contains("target="))) {
      problems.warning(
          braces.range().end(), "without a final $ this is not an expression; end it with }$");
    }
    return null;
  }

  private static boolean hasDate(String inside) {
    return inside.indexOf('<') >= 0 && DATE.matcher(inside).find();
  }

  private static boolean isPlainlyMeant(CommandResolver.CommandCall call) {
    String arguments = call.arguments();
    return switch (call.library().name()) {
      case Library.AGENDA -> hasDate(arguments) || ARGUMENT.matcher(arguments).lookingAt();
      case Library.TODO -> PROGRESS.matcher(arguments).matches();
      case Library.INCLUDE, Library.MDEXPR -> arguments.contains("](");
      default -> false;
    };
  }

  private void warnOfCommand(Braces braces) {
    String inside = braces.inside().stripTrailing();
    int last = CommandResolver.lastWord(inside);
    String typed = inside.substring(last);
    int offset = braces.insideStart() + last;
    boolean whole = braces.shape() == Braces.Shape.WHOLE && !braces.afterDollar();
    List<String> commands = table.agendaCommands();
    Optional<String> near = SpellingSuggester.nearest(typed, commands);
    boolean plain = isPlainlyTask(inside);
    boolean meant =
        braces.shape() == Braces.Shape.WHOLE
            ? plain || (whole && near.isPresent())
            : (plain && near.isPresent())
                || (hasDate(inside) && ARGUMENT.matcher(inside).lookingAt());
    if (meant) {
      problems.warning(
          offset,
          !typed.isEmpty() && typed.chars().allMatch(Character::isLetter)
              ? unknown(typed)
                  + ", so this is not a task; did you mean "
                  + near.orElse(commands.get(commands.size() - 1))
                  + "?"
              : "the expression has no command, so this is not a task; end it with agenda}$");
    } else if (whole) {
      warnOfOtherCommand(braces, inside.substring(0, last).strip(), typed, offset);
    }
  }

  private void warnOfOtherCommand(Braces braces, String arguments, String typed, int offset) {
    String first = arguments.split("\\s", 2)[0];
    if (table.find(first) != null) {
      problems.warning(braces.insideStart(), "the command goes last; write {… " + first + "}$");
    } else if (PROGRESS.matcher(arguments).matches() || arguments.startsWith("target=")) {
      SpellingSuggester.nearest(typed, Library.BUILT_IN)
          .ifPresent(
              meant -> problems.warning(offset, unknown(typed) + "; did you mean " + meant + "?"));
    }
  }

  private static String unknown(String command) {
    return "unknown command " + Strings.shorten(command, 40);
  }
}
