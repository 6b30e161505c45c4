package io.github.mdagenda.view.query;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A property and an operator. The value that follows decides how the two are compared. */
record PropertyComparison(String property, Operator operator) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE][-+]?\\d++)?");
  private static final Pattern MOMENT =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?: ++[^]+\\d> -]++)?(?: ++(\\d\\d?):(\\d\\d))?");
  private static final Pattern OFFSET = Pattern.compile("<([-+]\\d{1,6})([hdwmy])>");

  /** How two values must be ordered. */
  enum Operator {
    AT_MOST("<=", "=<"),
    AT_LEAST(">=", "=>"),
    UNEQUAL("<>", "!="),
    EQUAL("==", "="),
    LESS("<"),
    GREATER(">");

    private final String spellings;

    Operator(String... spellings) {
      this.spellings = " " + String.join(" ", spellings) + " ";
    }

    static Optional<Operator> of(String spelling) {
      return Arrays.stream(values())
          .filter(operator -> operator.spellings.contains(" " + spelling + " "))
          .findFirst();
    }

    boolean accepts(int order) {
      return switch (this) {
        case AT_MOST -> order <= 0;
        case AT_LEAST -> order >= 0;
        case UNEQUAL -> order != 0;
        case EQUAL -> order == 0;
        case LESS -> order < 0;
        case GREATER -> order > 0;
      };
    }
  }

  /** Where the number at {@code start} ends; {@code start} if there is none. */
  static int endOfNumber(String text, int start) {
    Matcher number = NUMBER.matcher(text).region(start, text.length());
    return number.lookingAt() ? number.end() : start;
  }

  /** As in Emacs, a property is the number that it starts with, or else 0. */
  MatchTerm withNumber(double value) {
    return (subject, now) -> {
      String text = subject.property(property);
      int end = endOfNumber(text, 0);
      double number = end == 0 ? 0 : Double.parseDouble(text.substring(0, end));
      return operator.accepts((int) Math.signum(number - value));
    };
  }

  MatchTerm withText(String value) {
    return (subject, now) -> operator.accepts(subject.property(property).compareTo(value));
  }

  /** Only {@code =} and {@code <>} can take a regular expression. */
  Optional<MatchTerm> withRegex(UserRegex regex) {
    MatchTerm found = (subject, now) -> regex.isIn(subject.property(property));
    return switch (operator) {
      case EQUAL -> Optional.of(found);
      case UNEQUAL -> Optional.of(found.negate());
      default -> Optional.empty();
    };
  }

  /**
   * The comparison, or nothing if {@code value} is no date. A subject without the date fits no
   * comparison with one.
   */
  Optional<MatchTerm> withDate(String value) {
    return moment(value)
        .map(
            moment ->
                (subject, now) ->
                    momentIn(subject.property(property))
                        .filter(own -> operator.accepts(own.compareTo(moment.apply(now))))
                        .isPresent());
  }

  private static Optional<UnaryOperator<LocalDateTime>> moment(String value) {
    String relative =
        switch (value) {
          case "<now>" -> "<+0h>";
          case "<today>" -> "<+0d>";
          case "<tomorrow>" -> "<+1d>";
          case "<yesterday>" -> "<-1d>";
          default -> value;
        };
    Matcher offset = OFFSET.matcher(relative);
    if (!offset.matches()) {
      return momentIn(value).map(moment -> now -> moment);
    }
    long count = Long.parseLong(offset.group(1));
    // Emacs' month has 31 days here, and its year 365 and a quarter.
    int hours =
        switch (offset.group(2)) {
          case "h" -> 1;
          case "d" -> 24;
          case "w" -> 7 * 24;
          case "m" -> 31 * 24;
          default -> 365 * 24 + 6;
        };
    return Optional.of(
        now -> (hours == 1 ? now : now.truncatedTo(ChronoUnit.DAYS)).plusHours(count * hours));
  }

  private static Optional<LocalDateTime> momentIn(String text) {
    Matcher found = MOMENT.matcher(text);
    if (!found.find()) {
      return Optional.empty();
    }
    try {
      LocalDateTime day = LocalDate.parse(found.group(1)).atStartOfDay();
      return Optional.of(
          found.group(2) == null
              ? day
              : day.plusHours(Integer.parseInt(found.group(2)))
                  .plusMinutes(Integer.parseInt(found.group(3))));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
