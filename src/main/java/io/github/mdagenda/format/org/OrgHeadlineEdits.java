package io.github.mdagenda.format.org;

import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import java.util.ArrayList;
import java.util.List;

/** Changes parts of a headline, keeping its tags where Emacs has aligned them. */
public final class OrgHeadlineEdits {
  /** The column at which Emacs ends a headline's tags. */
  private static final int TAGS_END = 77;

  private OrgHeadlineEdits() {}

  /** {@code edits}, which lie before the tags, and what keeps aligned tags aligned after them. */
  public static List<Edit> aligned(SourceFile source, Headline headline, List<Edit> edits) {
    Range tags = headline.tagsRange();
    String text = source.text();
    if (headline.tags().isEmpty()
        || text.codePointCount(headline.starsRange().start(), tags.end()) != TAGS_END) {
      return edits;
    }
    int growth = 0;
    for (Edit edit : edits) {
      growth += edit.replacement().length() - source.text(edit.range()).length();
    }
    int spare = tags.start() - headline.titleRange().end() - 1;
    List<Edit> all = new ArrayList<>(edits);
    if (growth < 0) {
      all.add(Edit.insert(tags.start(), " ".repeat(-growth)));
    } else if (growth > 0 && spare > 0) {
      all.add(Edit.delete(new Range(tags.start() - Math.min(growth, spare), tags.start())));
    }
    return all;
  }
}
