package io.github.mdagenda.markdown;

import static java.util.Objects.requireNonNull;

import io.github.mdagenda.text.Spelling;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides which braces are expressions, and reports those that were evidently meant to be. */
final class Commands {
  private static final Pattern PLAINLY_AGENDA =
      Pattern.compile("<\\d{4}[-/]\\d|^\\s*(?:TODO|NEXT|DONE)\\s");
  private static final Pattern PLAINLY_PROGRESS = Pattern.compile("\\d*\\s*[/%]\\s*\\d*");

  private final Libraries libraries;
  private final Problems problems;

  Commands(Libraries libraries, Problems problems) {
    this.libraries = libraries;
    this.problems = problems;
  }

  /** Braces that hold a known command. */
  record Call(
      Braces braces, String command, Library library, String arguments, int argumentsStart) {}

  @Nullable Call resolve(Braces braces) {
    Call call = split(braces);
    if (call == null) {
      warnOfMisspelling(braces);
      return null;
    }
    if (braces.afterDollar() && call.arguments().isEmpty()) {
      return null;
    }
    if (!braces.closed()) {
      if (!isPlainlyMeant(call)) {
        return null;
      }
      problems.warning(braces.range().end(), "the expression lacks its final $; end it with }$");
    }
    return call;
  }

  private @Nullable Call split(Braces braces) {
    String inside = braces.inside().stripTrailing();
    int first = inside.length() - inside.stripLeading().length();
    int last = lastWord(inside);
    String command = inside.substring(last);
    Library library = libraries.find(command);
    if (library != null) {
      String arguments = inside.substring(first, Math.max(first, last)).stripTrailing();
      return new Call(braces, command, library, arguments, braces.insideStart() + first);
    }
    // These two are written with the command first.
    if (inside.startsWith("include", first) && inside.indexOf('[') > 0) {
      String arguments = inside.substring(first + "include".length()).stripLeading();
      return new Call(
          braces,
          Library.INCLUDE,
          requireNonNull(libraries.find(Library.INCLUDE)),
          arguments,
          braces.insideStart() + inside.length() - arguments.length());
    }
    if (inside.startsWith("use", first) && inside.contains("](")) {
      return new Call(
          braces,
          Library.MDEXPR,
          requireNonNull(libraries.find(Library.MDEXPR)),
          inside.substring(first),
          braces.insideStart() + first);
    }
    return null;
  }

  private static boolean isPlainlyMeant(Call call) {
    return switch (call.library().name()) {
      case Library.AGENDA -> PLAINLY_AGENDA.matcher(call.braces().inside()).find();
      case Library.TODO -> PLAINLY_PROGRESS.matcher(call.arguments()).matches();
      default -> false;
    };
  }

  private void warnOfMisspelling(Braces braces) {
    String inside = braces.inside().stripTrailing();
    int last = lastWord(inside);
    String typed = inside.substring(last);
    List<String> commands = libraries.commandsOf(Library.AGENDA);
    boolean near = Spelling.nearest(typed, commands).isPresent();
    boolean plain = PLAINLY_AGENDA.matcher(inside).find();
    boolean meant = braces.closed() ? plain || (near && !braces.afterDollar()) : plain && near;
    if (meant) {
      problems.warning(
          braces.insideStart() + last,
          typed.chars().allMatch(Character::isLetter)
              ? "unknown command "
                  + typed
                  + ", so this is not a task; did you mean "
                  + commands.get(commands.size() - 1)
                  + "?"
              : "the expression has no command, so this is not a task; end it with agenda}$");
    }
  }

  private static int lastWord(String text) {
    int start = text.length();
    while (start > 0
        && !Character.isWhitespace(text.charAt(start - 1))
        && !Character.isSpaceChar(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }
}
