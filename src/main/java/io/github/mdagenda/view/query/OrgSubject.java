package io.github.mdagenda.view.query;

import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.org.OrgDocument;
import io.github.mdagenda.format.org.OrgEntry;
import io.github.mdagenda.format.org.OrgTimestamp;
import io.github.mdagenda.format.org.PlanningLine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An Org headline, with the special properties that Emacs gives it. */
record OrgSubject(OrgDocument document, TagGroups groups, Node node, OrgEntry entry, Task task)
    implements Subject {
  static List<Subject> of(OrgDocument document) {
    TagGroups groups = new TagGroups(document.settings().values("TAGS"));
    List<Subject> subjects = new ArrayList<>(document.entries().size());
    Deque<OrgSubject> above = new ArrayDeque<>();
    for (Node node : Node.flatten(document.nodes())) {
      if (node.kind() == Node.Kind.HEADING) {
        while (!above.isEmpty() && above.element().node.level() >= node.level()) {
          above.pop();
        }
        OrgEntry entry = document.entries().get(subjects.size());
        Task task =
            node.task() == null ? standIn(document, node, entry, above.peek()) : node.task();
        above.push(new OrgSubject(document, groups, node, entry, task));
        subjects.add(above.element());
      }
    }
    return subjects;
  }

  @Override
  public SourceFile source() {
    return document.source();
  }

  @Override
  public boolean isHidden() {
    return entry.hidden();
  }

  @Override
  public boolean isTask() {
    return !keyword().isEmpty();
  }

  @Override
  public boolean isDone() {
    return document.keywords().isDone(keyword());
  }

  @Override
  public String keyword() {
    return entry.headline().keyword();
  }

  @Override
  public String priority() {
    String priority = entry.headline().priorityAnywhere();
    return priority == null ? document.settings().defaultPriority() : priority;
  }

  @Override
  public boolean has(Timestamp.Kind kind) {
    return switch (kind) {
      case REMINDER -> entry.planning().timestamp(PlanningLine.Keyword.SCHEDULED).isPresent();
      case DEADLINE -> entry.planning().timestamp(PlanningLine.Keyword.DEADLINE).isPresent();
      case EVENT -> hasActiveTimestamp();
    };
  }

  @Override
  public boolean hasTag(String tag) {
    return node.tags().contains(tag) || groups.hasMember(tag, node.tags());
  }

  @Override
  public Range ownRange() {
    return entry.range();
  }

  @Override
  public String property(String name) {
    return switch (name) {
      case "TODO" -> keyword();
      case "LEVEL" -> Integer.toString(document.settings().levelOf(node.level()));
      case "PRIORITY" -> priority();
      case "ITEM" -> entry.headline().title();
      case "FILE" -> document.path();
      case "CATEGORY" -> category();
      case "TAGS" -> Subject.tagString(entry.headline().tags());
      case "ALLTAGS" -> Subject.tagString(node.tags());
      case "SCHEDULED", "DEADLINE", "CLOSED" ->
          entry
              .planning()
              .timestamp(PlanningLine.Keyword.valueOf(name))
              .map(timestamp -> source().text(timestamp.range()))
              .orElse("");
      case "TIMESTAMP" -> firstTimestamp(true);
      case "TIMESTAMP_IA" -> firstTimestamp(false);
      default -> node.properties().getOrDefault(name, "");
    };
  }

  private String category() {
    String inherited = entry.inheritedProperty("CATEGORY", document.settings());
    if (inherited != null) {
      return inherited;
    }
    List<String> declared = document.settings().values("CATEGORY");
    return declared.isEmpty()
        ? Subject.categoryOf(document.path())
        : declared.get(declared.size() - 1);
  }

  private boolean hasActiveTimestamp() {
    for (OrgTimestamp timestamp : entry.timestamps()) {
      if (timestamp.active()) {
        return true;
      }
    }
    return false;
  }

  /** The first timestamp in the title or the text. A timestamp in a property does not count. */
  private String firstTimestamp(boolean active) {
    for (OrgTimestamp timestamp : entry.timestamps()) {
      boolean inProperty =
          !entry.headline().titleRange().contains(timestamp.range())
              && !entry.section().range().contains(timestamp.range());
      if (timestamp.active() == active && !inProperty) {
        return source().text(timestamp.wholeRange());
      }
    }
    return "";
  }

  /** A task with no keyword and no date, so that a plain headline can be listed. */
  private static Task standIn(
      OrgDocument document, Node node, OrgEntry entry, @Nullable OrgSubject parent) {
    List<String> path = new ArrayList<>();
    if (parent != null) {
      path.addAll(parent.task.path());
      path.addAll(parent.node.title().isEmpty() ? List.of() : List.of(parent.node.title()));
    }
    Task.Builder builder = Task.builder(Notation.ORG).priority(entry.headline().priority());
    for (String tag : node.tags()) {
      builder.label(tag);
    }
    return builder.build(document.path(), node.line(), node.line(), node.title(), path);
  }
}
