package io.github.mdagenda.format.date;

import io.github.mdagenda.core.text.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tokens of one line or table cell. Every position is the index of a token. */
final class TokenLine {
  /**
   * Words that were found in the line.
   *
   * @param next the position after them
   * @param languages the languages in which they have this value
   */
  record Phrase(int next, int value, int languages, boolean isShort) {}

  private final String text;
  private final List<DateToken> tokens;

  TokenLine(String text, int from, int to) {
    this.text = text;
    this.tokens = DateToken.split(text, from, to);
  }

  int size() {
    return tokens.size();
  }

  DateToken get(int at) {
    return at >= 0 && at < tokens.size() ? tokens.get(at) : DateToken.NONE;
  }

  /** The characters of the tokens from {@code at} up to {@code next}. */
  Range range(int at, int next) {
    return new Range(get(at).start(), get(next - 1).end());
  }

  /** The token's first character as it is written. */
  char initial(int at) {
    return text.charAt(get(at).start());
  }

  boolean isCapitalized(int at) {
    return get(at).kind() == DateToken.Kind.LETTERS && Character.isUpperCase(initial(at));
  }

  boolean isGlued(int at, String signs) {
    return get(at).glued() && get(at).isOneOf(signs);
  }

  boolean isGluedNumber(int at) {
    return get(at).glued() && get(at).digits() > 0;
  }

  /** The position after one of the signs, or the same position if none is there. */
  int skip(int at, String signs) {
    return get(at).isOneOf(signs) ? at + 1 : at;
  }

  int skip(int at, DateWord.Role role) {
    Phrase phrase = find(at, role);
    return phrase == null ? at : phrase.next();
  }

  boolean has(int at, DateWord.Role role) {
    return find(at, role) != null;
  }

  @Nullable Phrase find(int at, DateWord.Role role) {
    return find(at, role, DateVocabulary.ANY_LANGUAGE);
  }

  /** The longest phrase with the role that starts here, in one of the languages. */
  @Nullable Phrase find(int at, DateWord.Role role, int languages) {
    Phrase best = null;
    for (DateWord word : DateVocabulary.startingWith(get(at))) {
      if (word.role() != role || (word.language() & languages) == 0 || !holds(at, word)) {
        continue;
      }
      int next = at + word.tokens().size();
      if (best == null || next > best.next()) {
        best = new Phrase(next, word.value(), word.language(), word.form().isShort());
      } else if (next == best.next() && word.value() == best.value()) {
        boolean isShort =
            best.isShort() && (word.form().isShort() || best.languages() < word.language());
        best = new Phrase(next, word.value(), best.languages() | word.language(), isShort);
      }
    }
    return best;
  }

  private boolean holds(int at, DateWord word) {
    for (int i = 1; i < word.tokens().size(); i++) {
      DateToken expected = word.tokens().get(i);
      if (!get(at + i).is(expected.key()) || (expected.glued() && !get(at + i).glued())) {
        return false;
      }
    }
    return true;
  }

  /** Whether a date may start here, rather than continue a word, a number or a path. */
  boolean canStart(int at) {
    if (!get(at).glued() || !get(at).isAlphanumeric()) {
      return true;
    }
    DateToken before = get(at - 1);
    if (before.isAlphanumeric() || before.isOneOf("/\\#$€£")) {
      return false;
    }
    if (!before.glued() || !get(at - 2).isAlphanumeric()) {
      return true;
    }
    return before.is(":") ? get(at - 2).digits() == 0 : "-._+".indexOf(initial(at - 1)) < 0;
  }

  /** Whether a date may end before this position. Only dates in digits can be parts of names. */
  boolean canEnd(int at, boolean inDigits) {
    DateToken after = get(at);
    if (!after.glued() || get(at - 1).key().charAt(0) >= '⺀') {
      return true;
    }
    if (after.isAlphanumeric() || after.is("%")) {
      return false;
    }
    if (inDigits && after.isOneOf("/\\")) {
      return isRepeat(at + 1);
    }
    if (!get(at + 1).glued() || !get(at + 1).isAlphanumeric()) {
      return true;
    }
    return after.is(":")
        ? get(at + 1).digits() == 0
        : (inDigits ? "-._+" : "._").indexOf(initial(at)) < 0;
  }

  /** Whether an interval such as {@code 3w} stands here. */
  private boolean isRepeat(int at) {
    DateToken unit = get(at + 1);
    return isGluedNumber(at)
        && unit.glued()
        && unit.key().length() == 1
        && "dwmy".contains(unit.key());
  }
}
