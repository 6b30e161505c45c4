package io.github.mdagenda.view.query;

import static java.util.Objects.requireNonNull;

import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.format.org.Headline;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Parses Org's match syntax.
 *
 * <pre>{@code
 * match        = [alternatives] ["/" ["!"] [alternatives of keywords]]
 * alternatives = terms {"|" terms}
 * terms        = term {term}
 * term         = ["&"] ["+" | "-" | ":"] (tag | regex | property operator ["*"] value)
 * }</pre>
 */
final class MatchParser {
  private final String text;
  private final String origin;
  private int at;

  /** {@code origin} names where the text came from, for error messages. */
  MatchParser(String text, String origin) {
    this.text = text;
    this.origin = origin;
  }

  MatchTerm parse() {
    List<MatchTerm> parts = new ArrayList<>();
    if (!nextIs("/")) {
      parts.add(alternatives(false));
    }
    if (take("/")) {
      if (take("!")) {
        parts.add((subject, now) -> subject.isOpen());
      }
      if (!atEnd()) {
        parts.add(alternatives(true));
      }
    }
    if (!atEnd()) {
      throw error(at, "expected +, -, & or | here");
    }
    return MatchTerm.all(parts);
  }

  private MatchTerm alternatives(boolean keywords) {
    List<MatchTerm> alternatives = new ArrayList<>();
    do {
      List<MatchTerm> terms = new ArrayList<>();
      do {
        take("&");
        boolean negated = take("-");
        if (!negated && !take("+")) {
          take(":");
        }
        MatchTerm term = keywords ? keyword() : term();
        terms.add(negated ? term.negate() : term);
      } while (hasAnotherTerm());
      alternatives.add(MatchTerm.all(terms));
    } while (take("|"));
    return MatchTerm.any(alternatives);
  }

  /**
   * A colon before the next term joins it; one after the last, as in {@code :work:}, is ignored.
   */
  private boolean hasAnotherTerm() {
    return take(":") ? !atEnd() && !nextIs("|/") : nextIs("&+-{");
  }

  private MatchTerm keyword() {
    if (nextIs("{")) {
      UserRegex regex = regex();
      return (subject, now) -> subject.isTask() && regex.isIn(subject.keyword());
    }
    String keyword = name("a keyword");
    return (subject, now) -> subject.keyword().equals(keyword);
  }

  private MatchTerm term() {
    if (nextIs("{")) {
      UserRegex regex = regex();
      return (subject, now) -> subject.node().tags().stream().anyMatch(regex::isIn);
    }
    String name = name("a tag or a property");
    if (!nextIs("<>=!")) {
      return (subject, now) -> subject.hasTag(name);
    }
    int start = at;
    while (at < text.length() && "<>=!".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    PropertyComparison.Operator operator =
        PropertyComparison.Operator.of(text.substring(start, at))
            .orElseThrow(() -> error(start, "the operators are =, <>, <, <=, > and >="));
    String property = name.toUpperCase(Locale.ROOT);
    boolean required = take("*");
    MatchTerm comparison = comparison(new PropertyComparison(property, operator), start);
    return required
        ? (subject, now) -> !subject.property(property).isEmpty() && comparison.test(subject, now)
        : comparison;
  }

  private MatchTerm comparison(PropertyComparison comparison, int operator) {
    if (nextIs("{")) {
      return comparison
          .withRegex(regex())
          .orElseThrow(() -> error(operator, "a regular expression goes with = or <>"));
    }
    int start = at;
    if (!take("\"")) {
      at = PropertyComparison.endOfNumber(text, start);
      if (at == start) {
        throw error(start, "expected a number, \"text\", \"<date>\" or {regular expression}");
      }
      return comparison.withNumber(Double.parseDouble(text.substring(start, at)));
    }
    int close = text.indexOf('"', at);
    if (close < 0) {
      throw error(start, "this \" is never closed");
    }
    String value = text.substring(at, close);
    at = close + 1;
    if (value.startsWith("<") && value.endsWith(">")) {
      return comparison
          .withDate(value)
          .orElseThrow(
              () -> error(start + 1, "expected a date such as <2026-02-10>, <today> or <+3d>"));
    }
    return value.startsWith("[") && value.endsWith("]")
        ? comparison.withDate(value).orElse(comparison.withText(value))
        : comparison.withText(value);
  }

  /** A backslash lets any character into a name, as Markdown's labels need. */
  private String name(String expected) {
    if (nextIs("()")) {
      throw error(at, "a match has no parentheses; & binds more tightly than |");
    }
    StringBuilder name = new StringBuilder();
    while (at < text.length()) {
      boolean escaped = text.charAt(at) == '\\' && at + 1 < text.length();
      int letter = text.codePointAt(escaped ? at + 1 : at);
      if (!escaped && !Headline.isTagCharacter(letter)) {
        break;
      }
      name.appendCodePoint(letter);
      at += Character.charCount(letter) + (escaped ? 1 : 0);
    }
    if (name.isEmpty()) {
      throw error(at, "expected " + expected);
    }
    return name.toString();
  }

  private UserRegex regex() {
    int start = at;
    int depth = 0;
    do {
      if (at == text.length()) {
        throw error(start, "this { is never closed");
      }
      depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
      at++;
    } while (depth > 0);
    if (at == start + 2) {
      throw error(start + 1, "expected a regular expression");
    }
    try {
      return UserRegex.compile(text.substring(start + 1, at - 1));
    } catch (UsageException e) {
      throw error(start + 1, requireNonNull(e.getMessage()));
    }
  }

  private boolean atEnd() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at == text.length();
  }

  private boolean nextIs(String characters) {
    return !atEnd() && characters.indexOf(text.charAt(at)) >= 0;
  }

  private boolean take(String character) {
    boolean found = nextIs(character);
    at += found ? 1 : 0;
    return found;
  }

  private UsageException error(int offset, String problem) {
    int before = text.codePointCount(0, offset);
    return new UsageException(
        "%s, column %s: %s\n  | %s\n  | %s^"
            .formatted(origin, before + 1, problem, Strings.printable(text), " ".repeat(before)));
  }
}
