package io.github.mdagenda.format.org;

import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Nests a file's entries into nodes, and makes a task of each that has a keyword or a date. */
final class OrgOutlineBuilder {
  /**
   * Each date makes a row that repeats its task's tags and titles, so none of these may be huge.
   */
  private static final int MOST_TAGS = 100;

  private static final int MOST_DATES = 1000;
  private static final int LONGEST_TITLE = 1000;

  private final SourceFile source;
  private final OrgLinter linter;
  private final TodoKeywords keywords;
  private final Deque<OpenHeadline> open = new ArrayDeque<>();
  private final List<Task> tasks = new ArrayList<>();

  /**
   * A headline whose subtree is still being read.
   *
   * @param path the titles down to and including its own
   */
  private record OpenHeadline(
      int level,
      int line,
      String title,
      List<String> path,
      List<String> tags,
      Map<String, String> properties,
      @Nullable Task task,
      List<Node> children) {}

  OrgOutlineBuilder(
      SourceFile source, OrgSettings settings, ListContainer preamble, OrgLinter linter) {
    this.source = source;
    this.linter = linter;
    this.keywords = settings.keywords();
    List<String> tags = union(List.of(), settings.fileTags());
    open.push(new OpenHeadline(0, 0, "", List.of(), tags, Map.of(), null, listItems(preamble, 1)));
  }

  void add(OrgEntry entry, String title) {
    Headline headline = entry.headline();
    closeFrom(headline.level(), headline.starsRange().start());
    OpenHeadline parent = open.element();
    List<String> tags = union(parent.tags, headline.tags());
    if (tags.size() > MOST_TAGS) {
      linter.tooMany(headline, MOST_TAGS, "tags");
      tags = List.copyOf(tags.subList(0, MOST_TAGS));
    }
    String shortTitle = Strings.shorten(title, LONGEST_TITLE);
    Task task = entry.hidden() ? null : task(entry, shortTitle, parent.path, tags);
    if (task != null) {
      tasks.add(task);
    }
    List<String> path = new ArrayList<>(parent.path);
    if (!title.isEmpty()) {
      path.add(shortTitle);
    }
    open.push(
        new OpenHeadline(
            headline.level(),
            headline.line(),
            title,
            Collections.unmodifiableList(path),
            tags,
            entry.drawer().values(),
            task,
            listItems(entry.section(), headline.level() + 1)));
  }

  /** Ends the file, and returns its top-level nodes. */
  List<Node> finish() {
    closeFrom(1, source.text().length());
    return List.copyOf(open.element().children);
  }

  List<Task> tasks() {
    return List.copyOf(tasks);
  }

  private @Nullable Task task(OrgEntry entry, String title, List<String> path, List<String> tags) {
    List<Timestamp> timestamps = new ArrayList<>(2);
    int lastLine = Math.max(entry.headline().line(), entry.planning().line());
    boolean dated = false;
    for (PlanningLine.Part part : entry.planning().parts()) {
      if (part.keyword() != PlanningLine.Keyword.CLOSED && part.timestamp().active()) {
        boolean due = part.keyword() == PlanningLine.Keyword.DEADLINE;
        timestamps.add(
            part.timestamp().toTimestamp(due ? Timestamp.Kind.DEADLINE : Timestamp.Kind.REMINDER));
        dated = true;
      }
    }
    for (OrgTimestamp timestamp : entry.timestamps()) {
      dated |= timestamp.active();
      if (timestamp.active() && timestamp.possible()) {
        timestamps.add(timestamp.toTimestamp(Timestamp.Kind.EVENT));
        lastLine = Math.max(lastLine, source.lineOf(timestamp.range().start()));
      }
    }
    Headline headline = entry.headline();
    if (!dated && headline.keyword().isEmpty()) {
      return null;
    }
    if (timestamps.size() > MOST_DATES) {
      linter.tooMany(headline, MOST_DATES, "dates");
      timestamps = timestamps.subList(0, MOST_DATES);
    }
    String id = entry.drawer().values().getOrDefault("ID", "");
    return new Task(
        source.path(),
        headline.line(),
        lastLine,
        title,
        path,
        Notation.ORG,
        headline.keyword(),
        keywords.isDone(headline.keyword()) ? Task.Status.DONE : Task.Status.OPEN,
        headline.priority(),
        tags,
        List.of(),
        id.isEmpty() ? null : id,
        List.copyOf(timestamps),
        null);
  }

  private void closeFrom(int level, int end) {
    while (open.element().level >= level) {
      OpenHeadline closed = open.pop();
      open.element()
          .children
          .add(
              new Node(
                  Node.Kind.HEADING,
                  closed.level,
                  closed.line,
                  closed.title,
                  new Range(source.lineStart(closed.line), end),
                  null,
                  closed.task,
                  closed.tags,
                  closed.properties,
                  List.copyOf(closed.children)));
    }
  }

  private static List<Node> listItems(ListContainer container, int level) {
    List<Node> nodes = new ArrayList<>();
    for (ListContainer child : container.children()) {
      if (child.kind() == ListContainer.Kind.LIST_ITEM) {
        nodes.add(
            new Node(
                Node.Kind.LIST_ITEM,
                level,
                child.line(),
                child.title(),
                child.range(),
                child.box(),
                null,
                List.of(),
                Map.of(),
                List.copyOf(listItems(child, level + 1))));
      }
    }
    return nodes;
  }

  /**
   * Joins inherited and own tags. A tag that is both inherited and own takes the later place, as in
   * Emacs. Stops at one more than a headline may have.
   */
  private static List<String> union(List<String> inherited, List<String> own) {
    if (own.isEmpty()) {
      return inherited;
    }
    List<String> tags = new ArrayList<>(inherited);
    for (int i = 0; i < own.size() && tags.size() <= MOST_TAGS; i++) {
      tags.remove(own.get(i));
      tags.add(own.get(i));
    }
    return List.copyOf(tags);
  }
}
