package io.github.mdagenda.bot.files;

import io.github.mdagenda.bot.forge.GitReader;
import io.github.mdagenda.bot.forge.Revision;
import io.github.mdagenda.bot.identity.TaskIdentity;
import io.github.mdagenda.bot.post.Phrases;
import io.github.mdagenda.bot.request.Box;
import io.github.mdagenda.bot.request.BoxIndex;
import io.github.mdagenda.bot.request.BoxMatcher;
import io.github.mdagenda.bot.request.Refusal;
import io.github.mdagenda.bot.request.Tick;
import io.github.mdagenda.bot.run.FileState;
import io.github.mdagenda.bot.run.Snapshot;
import io.github.mdagenda.core.task.CannotEditException;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.UnencodableException;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Finds the box of each tick in today's files. If there are commits since it was drawn, this reads
 * the files that it was drawn from.
 */
public final class TickPlacer {
  private final GitReader git;
  private final Map<String, Optional<Revision>> revisions = new HashMap<>();

  /**
   * Where the ticks belong.
   *
   * @param open those whose box is still to be finished
   * @param finished the receipts of those whose box is finished already
   * @param refused those that have no box any more, each with the reply
   */
  public record Placement(Map<Tick, Box> open, List<String> finished, Map<Tick, Refusal> refused) {}

  public TickPlacer(GitReader git) {
    this.git = git;
  }

  public Placement place(Snapshot snapshot) throws IOException {
    Placement placement =
        new Placement(new LinkedHashMap<>(), new ArrayList<>(), new LinkedHashMap<>());
    for (Tick tick : snapshot.ticks()) {
      Optional<BoxMatcher.Move> found = follow(tick, snapshot);
      String why =
          found
              .map(move -> obstacle(move, snapshot.files()))
              .orElse("it is no longer in the files, or cannot be told from another task");
      if (found.filter(TickPlacer::isFinished).isPresent()) {
        placement.finished().add(tick.receipt());
      } else if (why.isEmpty()) {
        placement.open().put(tick, found.orElseThrow().is());
      } else {
        placement
            .refused()
            .put(
                tick,
                new Refusal(
                    tick.receipt(),
                    "This tick did not reach the file, as %s:\n\n> %s"
                        .formatted(why, tick.line().text())));
      }
    }
    return placement;
  }

  private Optional<BoxMatcher.Move> follow(Tick tick, Snapshot snapshot) throws IOException {
    BoxIndex todays = snapshot.boxes().index();
    BoxIndex likely =
        drawnFrom(tick, snapshot.files(), todays, path -> BoxIndex.mayBeIn(tick.box(), path));
    Optional<BoxMatcher.Move> found = new BoxMatcher(likely, todays).follow(tick.box());
    if (found.filter(BoxMatcher.Move::changesNotes).isEmpty()) {
      return found;
    }
    // It may be a twin that has come from any file.
    return new BoxMatcher(drawnFrom(tick, snapshot.files(), todays, path -> true), todays)
        .follow(tick.box());
  }

  /**
   * The boxes as they were when that of {@code tick} was drawn, or else {@code todays}.
   *
   * @param wanted the files to read even if they have no task now
   */
  private BoxIndex drawnFrom(Tick tick, FileState files, BoxIndex todays, Predicate<String> wanted)
      throws IOException {
    if (tick.commit().equals(files.revision())) {
      return todays;
    }
    if (!revisions.containsKey(tick.commit())) {
      revisions.put(
          tick.commit(),
          tick.commit().matches("\\p{XDigit}+") ? git.revision(tick.commit()) : Optional.empty());
    }
    Optional<Revision> drawn = revisions.get(tick.commit());
    if (drawn.isEmpty()) {
      return todays;
    }
    return new BoxIndex(files.tasksIn(drawn.get(), wanted));
  }

  private static boolean isFinished(BoxMatcher.Move move) {
    Task task = move.is().task();
    LocalDate before =
        Objects.requireNonNullElse(move.was().task().finishedThrough(), LocalDate.MIN);
    return task.isDone()
        || (task.finishedThrough() != null && task.finishedThrough().isAfter(before));
  }

  /** Why the tick cannot be carried out; empty if it can. */
  private static String obstacle(BoxMatcher.Move move, FileState files) {
    Task task = move.is().task();
    if (task.repeats()
        && !TaskIdentity.of(task).dates().equals(TaskIdentity.of(move.was().task()).dates())) {
      return "the task repeats, and has moved on to another date";
    }
    LocalDateTime now = files.job().now().toLocalDateTime();
    try {
      List<Edit> edits = task.isDone() ? List.of() : move.is().finish(now.toLocalDate(), now);
      move.is().document().source().apply(edits);
      return edits.isEmpty() ? "the task has no box there" : "";
    } catch (CannotEditException | UnencodableException refused) {
      return Phrases.text(String.valueOf(refused.getMessage()));
    }
  }
}
