package io.github.mdagenda.edit.upkeep;

import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.task.Checklist;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.org.ListContainer;
import io.github.mdagenda.format.org.OrgDocument;
import io.github.mdagenda.format.org.OrgEntry;
import io.github.mdagenda.format.org.OrgHeadlineEdits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Keeps the statistics cookies of Org files true, by Emacs' rules. */
final class OrgCookies {
  private static final String DATA = "COOKIE_DATA";

  private final OrgDocument document;
  private final SourceFile source;
  private final RewriteCollector rewrites;

  private record Count(int done, int total) {
    static final Count NONE = new Count(0, 0);

    static Count one(boolean done) {
      return new Count(done ? 1 : 0, 1);
    }

    Count plus(Count other) {
      return new Count(done + other.done, total + other.total);
    }
  }

  private OrgCookies(OrgDocument document, RewriteCollector rewrites) {
    this.document = document;
    this.source = document.source();
    this.rewrites = rewrites;
  }

  static void update(Documents documents, RewriteCollector rewrites) {
    for (Document document : documents.all()) {
      if (document instanceof OrgDocument org) {
        new OrgCookies(org, rewrites).update();
      }
    }
  }

  private void update() {
    updateText(document.preamble(), false, null);
    for (Node node : Node.flatten(document.nodes())) {
      if (node.kind() == Node.Kind.HEADING) {
        updateEntry(node, entryOf(node));
      }
    }
  }

  private void updateEntry(Node node, OrgEntry entry) {
    String data = entry.drawer().values().get(DATA);
    boolean recursive = says(data, "recursive") && !says(data, "todo");
    if (!entry.cookies().isEmpty()) {
      Count tasks = says(data, "checkbox") ? Count.NONE : tasks(node, entry);
      Count count =
          tasks.total > 0 || says(data, "todo") ? tasks : boxes(entry.section(), recursive);
      Checklist checklist = checklist(node.line(), node.title(), count);
      OrgHeadlineEdits.aligned(source, entry.headline(), edits(entry.cookies(), checklist))
          .forEach(edit -> rewrites.edit(source, edit));
      show(checklist, entry);
    }
    updateText(entry.section(), recursive, entry);
  }

  private void updateText(ListContainer container, boolean recursive, @Nullable OrgEntry entry) {
    if (!container.cookies().isEmpty()) {
      Checklist checklist =
          checklist(container.line(), container.title(), boxes(container, recursive));
      edits(container.cookies(), checklist).forEach(edit -> rewrites.edit(source, edit));
      if (container.kind() == ListContainer.Kind.LIST_ITEM) {
        show(checklist, entry);
      }
    }
    for (ListContainer child : container.children()) {
      updateText(child, recursive, entry);
    }
  }

  /** The children that have a keyword, or with {@code recursive} all descendants that have. */
  private Count tasks(Node node, OrgEntry entry) {
    boolean recursive = says(entry.inheritedProperty(DATA, document.settings()), "recursive");
    // Where children differ in level, Emacs counts all headlines at the level of the last.
    int level = 0;
    for (Node child : node.children()) {
      level = keyword(child).isEmpty() ? level : child.level();
    }
    Count count = Count.NONE;
    for (Node below : Node.flatten(node.children())) {
      String keyword = recursive || below.level() == level ? keyword(below) : "";
      if (!keyword.isEmpty()) {
        count = count.plus(Count.one(document.keywords().isDone(keyword)));
      }
    }
    return count;
  }

  /** The boxes of the outermost lists in {@code container}; with {@code recursive}, of all. */
  private static Count boxes(ListContainer container, boolean recursive) {
    Count count = Count.NONE;
    for (ListContainer child : container.children()) {
      Checkbox box = child.box();
      if (box != null) {
        count = count.plus(Count.one(box.isTicked()));
      }
      // A drawer or block inside a list item starts lists of its own, which the list item ignores.
      boolean enters =
          child.kind() == ListContainer.Kind.LIST_ITEM
              ? recursive
              : container.kind() != ListContainer.Kind.LIST_ITEM;
      count = enters ? count.plus(boxes(child, recursive)) : count;
    }
    return count;
  }

  private List<Edit> edits(List<Range> cookies, Checklist checklist) {
    List<Edit> edits = new ArrayList<>();
    for (Range cookie : cookies) {
      ProgressFormat format =
          source.text(cookie).endsWith("%]") ? ProgressFormat.PERCENT : ProgressFormat.FRACTION;
      edits.add(new Edit(cookie, "[" + format.show(checklist) + "]"));
    }
    return edits;
  }

  private Checklist checklist(int line, String title, Count count) {
    return new Checklist(source.path(), line, title, count.done, count.total);
  }

  private void show(Checklist checklist, @Nullable OrgEntry entry) {
    if ((entry == null || !entry.hidden()) && !document.blocks().contains(checklist.line())) {
      rewrites.checklist(checklist);
    }
  }

  private String keyword(Node node) {
    return node.kind() == Node.Kind.HEADING ? entryOf(node).headline().keyword() : "";
  }

  private OrgEntry entryOf(Node heading) {
    return document.entryAt(heading.line()).orElseThrow();
  }

  private static boolean says(@Nullable String data, String word) {
    return data != null
        && (" " + Strings.squeeze(data).toLowerCase(Locale.ROOT) + " ").contains(" " + word + " ");
  }
}
