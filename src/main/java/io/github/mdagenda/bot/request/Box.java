package io.github.mdagenda.bot.request;

import io.github.mdagenda.core.task.CannotEditException;
import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.DocumentReaders;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something in a file that a tick box can stand for: a task, or a bare checkbox beneath one.
 *
 * @param task for a bare checkbox, a task without dates that has its title and place
 * @param bare the checkbox, if it is no task itself
 * @param parent the nearest box above it
 */
public record Box(
    Document document,
    Task task,
    @Nullable Node node,
    @Nullable Checkbox bare,
    @Nullable Box parent) {
  /** Whether the file can say that this is done. An event cannot, nor a plain date with no box. */
  public boolean isTickable() {
    if (bare != null) {
      return true;
    }
    LocalDate day = task.currentOccurrence(LocalDate.EPOCH);
    boolean isEvent =
        task.state().isEmpty()
            && !task.notation().isInferred()
            && task.timestamps().stream().allMatch(date -> date.kind() == Timestamp.Kind.EVENT);
    return !isEvent && document.syntaxOf(task).canFinish(day);
  }

  /** The edits that finish it, up to {@code occurrence} if it repeats. */
  public List<Edit> finish(LocalDate occurrence, LocalDateTime now) throws CannotEditException {
    if (bare == null) {
      return document.syntaxOf(task).finish(occurrence, now);
    }
    Edit tick = bare.tick();
    // Emacs counts only a capital.
    return List.of(DocumentReaders.isOrg(document.path()) ? new Edit(tick.range(), "X") : tick);
  }

  /** The nearest task above it. */
  Optional<Box> owner() {
    return Stream.iterate(parent, Objects::nonNull, box -> box.parent)
        .filter(box -> box.bare == null)
        .findFirst();
  }

  /**
   * Its lines, all beneath them and the {@link #prose} above, which tell it from others of the same
   * title, place and dates.
   */
  String text() {
    return (parent == null ? "" : parent.prose()) + linesUpTo(Integer.MAX_VALUE);
  }

  /** The lines and notes of this task and of those above it, without their other sub-tasks. */
  String prose() {
    int firstPart =
        Stream.ofNullable(node)
            .flatMap(own -> own.children().stream())
            .filter(child -> child.box() != null || child.task() != null)
            .mapToInt(child -> child.range().start())
            .min()
            .orElse(Integer.MAX_VALUE);
    return (parent == null ? "" : parent.prose()) + (bare == null ? linesUpTo(firstPart) : "");
  }

  /** The notes of a task; empty for a bare checkbox. */
  String notes() {
    return bare != null
        ? ""
        : Strings.squeeze(
            String.join(
                " ", document.notesOf(task).stream().map(document.source()::text).toList()));
  }

  private String linesUpTo(int end) {
    SourceFile source = document.source();
    return Strings.squeeze(
        node == null
            ? source.line(task.line())
            : source.text().substring(node.range().start(), Math.min(end, node.range().end())));
  }
}
