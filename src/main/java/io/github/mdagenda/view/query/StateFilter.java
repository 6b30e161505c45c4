package io.github.mdagenda.view.query;

import io.github.mdagenda.core.text.Strings;
import java.util.List;
import java.util.function.Predicate;

/**
 * A choice of states: keywords as in {@code NEXT|WAIT}, or {@code open}, {@code done}, {@code any}.
 */
record StateFilter(List<String> words) implements Predicate<Subject> {
  static StateFilter parse(String text) {
    String spaced = text.replace('|', ' ').replace(',', ' ');
    return new StateFilter(List.of(Strings.squeeze(spaced).split(" ", -1)));
  }

  @Override
  public boolean test(Subject subject) {
    return subject.isTask() && words.stream().anyMatch(word -> fits(subject, word));
  }

  private static boolean fits(Subject subject, String word) {
    return switch (word) {
      case "open", "todo" -> !subject.isDone();
      case "done" -> subject.isDone();
      case "any", "*" -> true;
      default -> word.equals(subject.keyword());
    };
  }
}
