package io.github.mdagenda.format.org;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Include;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.TaskSyntax;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SortedLists;
import io.github.mdagenda.core.text.SourceFile;
import java.util.List;
import java.util.Optional;

/**
 * An Org file. Every headline is a node, in COMMENT and ARCHIVE trees too, and so is every list
 * item outside drawers and blocks.
 *
 * @param preamble the text above the first headline
 * @param entries one for each headline, in the order of the file
 */
public record OrgDocument(
    SourceFile source,
    List<Node> nodes,
    List<Task> tasks,
    List<Diagnostic> diagnostics,
    OrgSettings settings,
    BlockIndex blocks,
    ListContainer preamble,
    List<OrgEntry> entries)
    implements Document {
  @Override
  public List<Include> includes() {
    return List.of();
  }

  @Override
  public TaskSyntax syntaxOf(Task task) {
    return new OrgSyntax(this, entryAt(task.line()).orElseThrow(), task);
  }

  @Override
  public List<Range> notesOf(Task task) {
    return OrgNotes.of(source, blocks, entryAt(task.line()).orElseThrow().section());
  }

  public TodoKeywords keywords() {
    return settings.keywords();
  }

  /** The entry that {@code line} is part of; none above the first headline. */
  public Optional<OrgEntry> entryAt(int line) {
    int started = SortedLists.countLeading(entries, entry -> entry.headline().line() <= line);
    return started == 0 ? Optional.empty() : Optional.of(entries.get(started - 1));
  }
}
