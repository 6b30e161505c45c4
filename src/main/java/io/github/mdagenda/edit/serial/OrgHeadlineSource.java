package io.github.mdagenda.edit.serial;

import io.github.mdagenda.core.text.DisplayWidth;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.org.Headline;
import io.github.mdagenda.format.org.TodoKeywords;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An Org headline. */
record OrgHeadlineSource(String text, TodoKeywords keywords) implements HeadlineSource {
  static HeadlineFields fieldsOf(Headline headline) {
    return new HeadlineFields(
        headline.level(),
        headline.keyword(),
        Objects.requireNonNullElse(headline.priority(), ""),
        headline.title(),
        headline.tags());
  }

  @Override
  public HeadlineFields fields() {
    SourceFile source = source();
    return Headline.levelOf(source, 1) == 0
        ? new HeadlineFields(0, "", "", text, List.of())
        : fieldsOf(Headline.parse(source, 1, keywords));
  }

  @Override
  public HeadlineSource with(HeadlineFields wanted) {
    String priority = wanted.priority().isEmpty() ? "" : "[#" + wanted.priority() + "]";
    String line =
        "*".repeat(wanted.level())
            + " "
            + Stream.of(wanted.keyword(), priority, wanted.title())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    if (wanted.tags().isEmpty()) {
      return new OrgHeadlineSource(line, keywords);
    }
    String tags = ":" + String.join(":", wanted.tags()) + ":";
    return new OrgHeadlineSource(
        line + " ".repeat(Math.max(1, alignedEnd() - DisplayWidth.of(line + tags))) + tags,
        keywords);
  }

  /** The column at which the tags end, or 0 unless somebody has aligned them. */
  private int alignedEnd() {
    String line = text.stripTrailing();
    List<String> tags = fields().tags();
    return !tags.isEmpty() && line.endsWith("  :" + String.join(":", tags) + ":")
        ? DisplayWidth.of(line)
        : 0;
  }

  private SourceFile source() {
    return SourceFile.of("", text);
  }
}
