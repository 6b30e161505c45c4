package io.github.mdagenda.bot.request;

import io.github.mdagenda.bot.identity.LastSeenTask;
import io.github.mdagenda.bot.identity.TaskIdentity;
import io.github.mdagenda.bot.identity.TaskIndex;
import io.github.mdagenda.bot.identity.TaskMatcher;
import io.github.mdagenda.core.task.Task;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Follows a box from the files that it was drawn from to those of today. It finds tasks as an issue
 * finds its own, and a bare checkbox among those of the same task. In doubt it finds nothing.
 */
public record BoxMatcher(BoxIndex before, BoxIndex after) {
  /** The box that had {@code id}, as it was and as it is. */
  public record Move(Box was, Box is) {
    /** Whether the box, or the task above it, has other notes now. */
    public boolean changesNotes() {
      return !was.notes().equals(is.notes())
          || !was.owner().map(Box::notes).equals(is.owner().map(Box::notes));
    }
  }

  public Optional<Move> follow(String id) {
    Optional<Box> namesake = after.find(id);
    Box was = before.find(id).or(() -> namesake).orElse(null);
    if (was == null) {
      return Optional.empty();
    }
    // Another task of the same title may have brought a box that now has this id.
    return namesake
        .filter(box -> box.prose().equals(was.prose()))
        .or(() -> follow(was))
        .flatMap(found -> isAnother(was, found) ? unchanged(was) : Optional.of(found))
        .map(is -> new Move(was, is));
  }

  /** Whether {@code found} reads as another box of that title did, which has taken its place. */
  private boolean isAnother(Box was, Box found) {
    String prose = found.prose();
    return !prose.equals(was.prose())
        && titled(before, was).stream().anyMatch(other -> other.prose().equals(prose));
  }

  /** The one box that reads as {@code was} did, wherever it is now. */
  private Optional<Box> unchanged(Box was) {
    List<Box> same =
        titled(after, was).stream().filter(box -> box.text().equals(was.text())).toList();
    return same.size() == 1 ? Optional.of(same.get(0)) : Optional.empty();
  }

  private Optional<Box> follow(Box was) {
    if (was.bare() == null) {
      return sameProse(was)
          .or(
              () ->
                  match(was, tasks(before), tasks(after), Box::task)
                      .filter(found -> !hasNotesOfAnother(was, found)));
    }
    Box oldOwner = was.owner().orElseThrow();
    return follow(oldOwner)
        .flatMap(
            owner ->
                match(
                    was,
                    bareBoxes(before, oldOwner),
                    bareBoxes(after, owner),
                    BoxMatcher::withinOwner))
        .or(() -> movedToAnotherTask(was));
  }

  /** The task whose lines and notes are those of {@code was}, if no other has them then or now. */
  private Optional<Box> sameProse(Box was) {
    String prose = was.prose();
    Predicate<Box> isSame = box -> box.bare() == null && box.prose().equals(prose);
    List<Box> found = titled(after, was).stream().filter(isSame).toList();
    boolean isSure = found.size() == 1 && titled(before, was).stream().filter(isSame).count() == 1;
    return isSure ? Optional.of(found.get(0)) : Optional.empty();
  }

  /**
   * Whether {@code found} is, by its notes, an edited twin of {@code was}. One in another file may
   * come from a file whose old text was not read, so there any other notes count.
   */
  private boolean hasNotesOfAnother(Box was, Box found) {
    String notes = found.notes();
    if (notes.isEmpty() || notes.equals(was.notes())) {
      return false;
    }
    boolean isElsewhere = !found.task().file().equals(was.task().file());
    return (isElsewhere && !was.notes().isEmpty())
        || tasks(before).stream().anyMatch(other -> other.notes().equals(notes));
  }

  /** The one box of that title, if it is new to its task, and that task was there before. */
  private Optional<Box> movedToAnotherTask(Box was) {
    List<Box> namesakes = titled(after, was);
    if (namesakes.size() != 1 || titled(before, was).size() != 1) {
      return Optional.empty();
    }
    Box is = namesakes.get(0);
    Box owner = is.owner().orElse(null);
    if (owner == null) {
      return Optional.empty();
    }
    return match(owner, tasks(after), tasks(before), Box::task)
        .map(known -> bareBoxes(before, known))
        .filter(old -> match(is, bareBoxes(after, owner), old, BoxMatcher::withinOwner).isEmpty())
        .map(old -> is);
  }

  private static Optional<Box> match(
      Box was, List<Box> old, List<Box> present, Function<Box, Task> view) {
    TaskIndex oldIndex = new TaskIndex(old.stream().map(view).toList());
    TaskIndex index = new TaskIndex(present.stream().map(view).toList());
    List<LastSeenTask> sought =
        oldIndex.identities().stream()
            .map(
                identity ->
                    new LastSeenTask(
                        identity, !oldIndex.task(identity).isDone(), true, false, other -> false))
            .toList();
    TaskMatcher matcher = TaskMatcher.of(sought, index);
    String name = TaskIdentity.of(view.apply(was)).fingerprint();
    // Twins are paired by their order, which says nothing about which of them was ticked.
    return sought.stream()
        .filter(one -> one.identity().fingerprint().equals(name))
        .flatMap(one -> matcher.find(one).stream())
        .flatMap(
            found ->
                amongTwins(was, named(old, name, view), named(present, found.fingerprint(), view))
                    .stream())
        .findFirst();
  }

  private static Optional<Box> amongTwins(Box was, List<Box> old, List<Box> present) {
    if (old.size() == 1 && present.size() == 1) {
      return Optional.of(present.get(0));
    }
    List<Box> oldSame = old.stream().filter(box -> box.text().equals(was.text())).toList();
    List<Box> same = present.stream().filter(box -> box.text().equals(was.text())).toList();
    return oldSame.size() == same.size()
        ? Optional.of(same.get(oldSame.indexOf(was)))
        : Optional.empty();
  }

  private static List<Box> named(List<Box> boxes, String fingerprint, Function<Box, Task> view) {
    return boxes.stream()
        .filter(box -> TaskIdentity.of(view.apply(box)).fingerprint().equals(fingerprint))
        .toList();
  }

  private static List<Box> tasks(BoxIndex index) {
    return index.all().stream().filter(box -> box.bare() == null).toList();
  }

  private static List<Box> titled(BoxIndex index, Box box) {
    return index.all().stream()
        .filter(other -> other.task().title().equals(box.task().title()))
        .toList();
  }

  /** A sub-task that has been given a date is still among them. */
  private static List<Box> bareBoxes(BoxIndex index, Box owner) {
    return index.beneath(owner.task()).stream()
        .map(BoxIndex.Part::box)
        .filter(box -> box.owner().orElseThrow().task().equals(owner.task()))
        .toList();
  }

  /** A box as a task whose only place is the boxes between it and its owner. */
  private static Task withinOwner(Box box) {
    List<String> between =
        Stream.iterate(
                box.parent(),
                above -> above != null && above.bare() != null,
                above -> above.parent())
            .map(above -> above.task().title())
            .toList();
    Task task = box.task();
    return Task.builder(task.notation())
        .status(task.status())
        .build("", task.line(), task.line(), task.title(), between);
  }
}
