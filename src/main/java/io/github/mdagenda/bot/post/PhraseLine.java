package io.github.mdagenda.bot.post;

import io.github.mdagenda.core.text.Gfm;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Writes phrases as one line of Markdown. Nothing of the author's markup is passed on: all text is
 * escaped, and every mark is written anew, where it is sure to pair up.
 */
final class PhraseLine {
  /** A start that would make the line a heading, a list, a rule, a tick box or an alert. */
  private static final Pattern BLOCK_START =
      Pattern.compile("[-+#=:]|\\d++[.)](?!\\S)|\\\\\\[(?:[ xX]\\\\]|!)");

  private static final Pattern BESIDE_MARK = Pattern.compile("[ \\p{Punct}\\p{P}]");

  /** The outermost style first. */
  private static final List<Phrase.Style> NESTING =
      List.of(Phrase.Style.STRUCK, Phrase.Style.STRONG, Phrase.Style.EMPHASIS, Phrase.Style.CODE);

  private final String text;

  /** The phrase that each character of the text is from. */
  private final List<Phrase> looks = new ArrayList<>();

  /** The line, with single spaces and cut to {@code longest} characters. */
  PhraseLine(List<Phrase> phrases, int longest) {
    StringBuilder all = new StringBuilder();
    for (Phrase phrase : phrases) {
      for (char c : Strings.printable(phrase.text()).toCharArray()) {
        boolean isBlank = Strings.isBlank(c);
        if (!isBlank || (!all.isEmpty() && all.charAt(all.length() - 1) != ' ')) {
          all.append(isBlank ? ' ' : c);
          looks.add(phrase);
        }
      }
    }
    text = Strings.shorten(all.toString().stripTrailing(), longest);
  }

  /** The words alone. */
  String text() {
    return text;
  }

  /** The words, with ticks around code and no other markup. */
  String textWithCode() {
    return join(
            0,
            text.length(),
            look -> look.styles().contains(Phrase.Style.CODE),
            (start, end) ->
                has(start, Phrase.Style.CODE)
                    ? trimmed(start, end, this::code)
                    : text.substring(start, end))
        .replace("`" + Gfm.ZERO_WIDTH_SPACE + "`", "` `");
  }

  boolean hasLinks() {
    return looks.stream().limit(text.length()).anyMatch(look -> !look.target().isEmpty());
  }

  String markdown() {
    String line =
        join(
            0,
            text.length(),
            Phrase::target,
            (start, end) ->
                looks.get(start).target().isEmpty()
                    ? styled(start, end, 0)
                    : trimmed(start, end, this::link));
    return BLOCK_START.matcher(line).lookingAt() ? Gfm.ZERO_WIDTH_SPACE + line : line;
  }

  /** Writes the characters from one offset to another. */
  private interface Stretch {
    String write(int start, int end);
  }

  private String link(int start, int end) {
    String label = styled(start, end, 0);
    boolean isLikeBox =
        label.equalsIgnoreCase("x") || label.startsWith("^") || label.startsWith("!");
    return "["
        + (isLikeBox ? Gfm.ZERO_WIDTH_SPACE : "")
        + label
        + "]("
        + Gfm.url(looks.get(start).target())
        + ")";
  }

  private String code(int start, int end) {
    return Gfm.code(text.substring(start, end));
  }

  /** Writes the styles from that at {@code level} inwards. */
  private String styled(int from, int to, int level) {
    if (level == NESTING.size()) {
      return Gfm.text(text, from, to);
    }
    Phrase.Style style = NESTING.get(level);
    Stretch inner = (start, end) -> styled(start, end, level + 1);
    Stretch marked =
        switch (style) {
          case STRUCK -> (start, end) -> mark("~~", inner.write(start, end), start, end);
          case STRONG -> (start, end) -> mark("**", inner.write(start, end), start, end);
          case EMPHASIS -> (start, end) -> mark("_", inner.write(start, end), start, end);
          case CODE -> this::code;
        };
    return join(
        from,
        to,
        look -> look.styles().contains(style),
        (start, end) -> has(start, style) ? trimmed(start, end, marked) : inner.write(start, end));
  }

  /** Within a word, Markdown may not take a mark for one. The style is then left out. */
  private String mark(String mark, String inner, int start, int end) {
    boolean fitsInWord = mark.equals("**");
    boolean opens = isGap(start - 1) || (fitsInWord && Character.isLetterOrDigit(inner.charAt(0)));
    boolean closes =
        isGap(end) || (fitsInWord && Character.isLetterOrDigit(inner.charAt(inner.length() - 1)));
    return opens && closes ? mark + inner + mark : inner;
  }

  private boolean isGap(int at) {
    return at < 0
        || at >= text.length()
        || BESIDE_MARK.matcher(text.substring(at, at + 1)).matches();
  }

  private boolean has(int at, Phrase.Style style) {
    return looks.get(at).styles().contains(style);
  }

  /** Keeps the spaces at either end outside the marks. */
  private String trimmed(int start, int end, Stretch stretch) {
    int from = text.charAt(start) == ' ' ? start + 1 : start;
    int to = text.charAt(end - 1) == ' ' ? end - 1 : end;
    return from >= to
        ? " "
        : text.substring(start, from) + stretch.write(from, to) + text.substring(to, end);
  }

  /** Writes each run of characters that agree in {@code aspect}, and keeps their marks apart. */
  private String join(int from, int to, Function<Phrase, Object> aspect, Stretch run) {
    StringBuilder line = new StringBuilder();
    int start = from;
    for (int end = from + 1; end <= to; end++) {
      if (end == to || !aspect.apply(looks.get(end)).equals(aspect.apply(looks.get(start)))) {
        String next = run.write(start, end);
        boolean fuses = !line.isEmpty() && fuses(line.charAt(line.length() - 1), next.charAt(0));
        line.append(fuses ? Gfm.ZERO_WIDTH_SPACE : "").append(next);
        start = end;
      }
    }
    return line.toString();
  }

  private static boolean fuses(char last, char first) {
    return (last == '!' && first == '[') || (last == first && "`*_~".indexOf(last) >= 0);
  }
}
