package io.github.mdagenda.bot.marker;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of the bot's with a tick box, such as {@code - [ ] Order it <!-- box 3fa9c1d07b22 -->}.
 *
 * @param indent all before the box
 * @param words those of the hidden comment, after {@code box}
 */
public record BoxLine(String indent, boolean isTicked, String text, List<String> words) {
  private static final Pattern SYNTAX =
      Pattern.compile("( *[-*] )\\[([ xX])] (.*?) ?<!-- box ([\\w .-]++)>(.*)");

  /** Whether {@code text} may hold such a line. */
  public static boolean occursIn(String text) {
    return text.contains("<!-- box ");
  }

  public static Optional<BoxLine> parse(String line) {
    if (!occursIn(line)) {
      return Optional.empty();
    }
    Matcher box = SYNTAX.matcher(line);
    return box.matches() && box.group(4).endsWith(" --")
        ? Optional.of(
            new BoxLine(
                box.group(1),
                !box.group(2).equals(" "),
                box.group(3) + box.group(5).stripTrailing(),
                List.of(
                    box.group(4)
                        .substring(0, box.group(4).length() - " --".length())
                        .split(" ", -1))))
        : Optional.empty();
  }

  /** {@code line} without what changes when its box is ticked. */
  static String blank(String line) {
    return parse(line).map(box -> box.with(false, List.of()).render()).orElse(line);
  }

  public BoxLine with(boolean ticked, List<String> others) {
    return new BoxLine(indent, ticked, text, others);
  }

  public String render() {
    return "%s[%s] %s <!-- box %s -->"
        .formatted(indent, isTicked ? "x" : " ", text, String.join(" ", words));
  }
}
