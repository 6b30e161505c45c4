package io.github.mdagenda.view.query;

import io.github.mdagenda.core.text.SpellingSuggester;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A {@code [views.NAME]} table of the configuration. */
record ViewDefinition(String name, Map<String, List<String>> keys) {
  private static final List<String> KEYS =
      List.of("type", "match", "header", "span", SkipRule.ENTRY_KEY, SkipRule.SUBTREE_KEY);
  private static final List<String> TYPES =
      List.of("agenda", "agenda*", "todo", "alltodo", "tags", "tags-todo", "tags-tree");
  private static final List<String> SPANS = List.of("day", "week", "month");

  /** The view, with {@code commonSkips} besides its own. */
  View toView(List<SkipRule> commonSkips) {
    for (String key : keys.keySet()) {
      if (!KEYS.contains(key)) {
        throw unknown("key", key, KEYS);
      }
    }
    String type = value("type");
    if (!TYPES.contains(type)) {
      throw type.isEmpty()
          ? refusal("needs a type, one of " + String.join(", ", TYPES))
          : unknown("type", type, TYPES);
    }
    if (!type.startsWith("agenda") && keys.containsKey("span")) {
      throw refusal("a span goes with the types agenda and agenda* only");
    }
    List<SkipRule> skips = new ArrayList<>(commonSkips);
    skips.addAll(SkipRule.of(keys, place() + "."));
    boolean narrows =
        (type.startsWith("agenda") || type.equals("alltodo")) && !value("match").isBlank();
    return new View(
        value("header").isBlank() ? name : value("header").strip(),
        kind(type),
        skips,
        narrows ? List.of(match()) : List.of());
  }

  private ViewKind kind(String type) {
    MatchTerm open = (subject, now) -> subject.isOpen();
    return switch (type) {
      case "agenda", "agenda*" -> new CalendarView(span(), type.equals("agenda*"));
      case "todo" -> new ListView(value("match").isBlank() ? open : keywords(), false);
      case "alltodo" -> new ListView(open, false);
      case "tags-todo" -> new ListView(MatchTerm.all(List.of(open, match())), false);
      default -> new ListView(match(), type.equals("tags-tree"));
    };
  }

  private MatchTerm keywords() {
    StateFilter keywords = StateFilter.parse(value("match"));
    return (subject, now) -> keywords.test(subject);
  }

  private MatchTerm match() {
    if (value("match").isBlank()) {
      throw refusal("needs a match, such as \"+work-boss\", or \"LEVEL>0\" for everything");
    }
    return Match.parse(value("match"), place() + ".match").term();
  }

  private CalendarSpan span() {
    String span = keys.containsKey("span") ? value("span") : "week";
    if (!SPANS.contains(span)) {
      throw unknown("span", span, SPANS);
    }
    return CalendarSpan.valueOf(span.toUpperCase(Locale.ROOT));
  }

  private String value(String key) {
    List<String> values = keys.getOrDefault(key, List.of());
    if (values.size() > 1) {
      throw refusal(key + " accepts one string, not a list");
    }
    return values.isEmpty() ? "" : values.get(0);
  }

  private UsageException unknown(String noun, String word, List<String> known) {
    return refusal(
        "unknown %s \"%s\"%s (the %ss are %s)"
            .formatted(
                noun,
                word,
                SpellingSuggester.suggestion(word, known),
                noun,
                String.join(", ", known)));
  }

  private UsageException refusal(String problem) {
    return new UsageException(place() + ": " + Strings.printable(problem));
  }

  private String place() {
    return "views." + Strings.printable(name);
  }
}
