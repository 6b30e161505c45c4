package io.github.mdagenda.format;

import io.github.mdagenda.core.text.Gfm;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the markup within a line of Org. */
final class OrgPhrases {
  private static final Pattern MARKUP =
      Pattern.compile(
          "\\[\\[(?<target>[^\\[\\]]++)](?:\\[(?<label>[^\\[\\]]++)])?]"
              + "|<(?<angled>(?:https?|mailto):[^\\s<>]++)>"
              + "|\\[fn:[\\w-]++]"
              + "|(?<![^\\s({'\"-])(?<mark>[*/_+=~])(?<marked>\\S|\\S.{0,500}?\\S)\\k<mark>(?![^\\s.,;:!?')}\\[\"-])");

  private static final int DEEPEST = 8;

  private OrgPhrases() {}

  static List<Phrase> read(String line) {
    List<Phrase> phrases = new ArrayList<>();
    add(line, Phrase.PLAIN, 0, phrases);
    return phrases;
  }

  private static void add(String text, Phrase look, int depth, List<Phrase> phrases) {
    Matcher found = MARKUP.matcher(text);
    int at = 0;
    for (; depth < DEEPEST && found.find(); at = found.end()) {
      phrases.addAll(BareAddresses.link(look.saying(text.substring(at, found.start()))));
      String target = found.group("target") != null ? found.group("target") : found.group("angled");
      if (found.group("label") != null) {
        add(found.group("label"), look.linkedTo(address(target)), depth + 1, phrases);
      } else if (target != null) {
        phrases.add(
            look.saying(target.replaceFirst("^(?:file:|\\*)", "")).linkedTo(address(target)));
      } else if (found.group("mark") != null) {
        Phrase.Style style = style(found.group("mark"));
        if (style == Phrase.Style.CODE) {
          phrases.add(look.with(style).saying(found.group("marked")));
        } else {
          add(found.group("marked"), look.with(style), depth + 1, phrases);
        }
      }
    }
    phrases.addAll(BareAddresses.link(look.saying(text.substring(at))));
  }

  /** Markdown cannot underline, so underlined text counts as emphasis. */
  private static Phrase.Style style(String mark) {
    return switch (mark) {
      case "*" -> Phrase.Style.STRONG;
      case "+" -> Phrase.Style.STRUCK;
      case "=", "~" -> Phrase.Style.CODE;
      default -> Phrase.Style.EMPHASIS;
    };
  }

  /** Links to headlines and to the author's own disk have no address that others could follow. */
  private static String address(String target) {
    if (target.matches("(?:file:|\\.\\.?/).*")) {
      String path = target.replaceFirst("^file:", "").replaceFirst("::.*", "");
      return path.matches("[/~].*") ? "" : "./" + Gfm.path(path);
    }
    return target.matches("[a-zA-Z]++:\\S.*") ? target : "";
  }
}
