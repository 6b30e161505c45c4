package io.github.mdagenda.edit.upkeep;

import io.github.mdagenda.core.task.Checklist;
import java.util.Arrays;
import java.util.Optional;

/** How a progress marker shows its count. A marker keeps the form that its author chose. */
enum ProgressFormat {
  PERCENT("\\d*\\s*%"),
  FRACTION("\\d*\\s*/\\s*\\d*"),
  BAR("bar|[▓░]+(?:\\s+\\d+%)?");

  private final String pattern;

  ProgressFormat(String pattern) {
    this.pattern = pattern;
  }

  static Optional<ProgressFormat> of(String text) {
    return Arrays.stream(values()).filter(format -> text.matches(format.pattern)).findFirst();
  }

  String show(Checklist checklist) {
    return switch (this) {
      case PERCENT -> checklist.percent() + "%";
      case FRACTION -> checklist.done() + "/" + checklist.total();
      case BAR -> checklist.bar() + " " + checklist.percent() + "%";
    };
  }
}
