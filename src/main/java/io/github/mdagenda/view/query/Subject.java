package io.github.mdagenda.view.query;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.org.OrgDocument;
import java.util.List;

/** What a view can list and a match can test: an Org headline, or a task in Markdown. */
sealed interface Subject permits OrgSubject, MarkdownSubject {
  SourceFile source();

  Node node();

  /** Its task; for a plain Org headline, one with no keyword and no date. */
  Task task();

  /** Whether it is in a COMMENT or ARCHIVE tree. */
  boolean isHidden();

  /** Whether it has a state, as opposed to being a plain headline or an event. */
  boolean isTask();

  boolean isDone();

  /** Its keyword, or empty. */
  String keyword();

  /** Its priority, or the default one. */
  String priority();

  boolean has(Timestamp.Kind kind);

  /** Whether it has {@code tag}, inherits it, or has a tag of the group so named. */
  boolean hasTag(String tag);

  /** Its own text, without the subjects beneath it. */
  Range ownRange();

  /** The property with this upper-case name, special ones included, or empty. */
  String property(String name);

  default boolean isOpen() {
    return isTask() && !isDone();
  }

  /** The subjects of {@code document}, in its order. */
  static List<Subject> of(Document document) {
    return document instanceof OrgDocument org ? OrgSubject.of(org) : MarkdownSubject.of(document);
  }

  /** The category of a file that declares none: its name without the extension. */
  static String categoryOf(String path) {
    int start = path.lastIndexOf('/') + 1;
    int dot = path.lastIndexOf('.');
    return path.substring(start, dot > start ? dot : path.length());
  }

  /** {@code :work:urgent:}, or empty. */
  static String tagString(List<String> tags) {
    return tags.isEmpty() ? "" : ":" + String.join(":", tags) + ":";
  }
}
