package io.github.mdagenda.bot.request;

import io.github.mdagenda.bot.identity.TaskIdentity;
import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Hashes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Box}es of one set of files, each with an id that leaves out its line. An id never
 * comes to mean another box: among twins it covers their text and their number. Files are indexed
 * on demand.
 */
public final class BoxIndex {
  private static final int FILE_DIGITS = 3;

  private final Documents documents;
  private final Map<String, Indexed> files = new HashMap<>();

  /** A box beneath a task, with the number of boxes between them. */
  public record Part(Box box, int depth) {}

  private static final class Indexed {
    final List<Box> boxes = new ArrayList<>();
    final Map<Task, Box> byTask = new HashMap<>();
    final IdentityHashMap<Box, String> ids = new IdentityHashMap<>();
    final IdentityHashMap<Box, List<Box>> children = new IdentityHashMap<>();
    final Map<String, Box> byId = new HashMap<>();
  }

  public BoxIndex(Documents documents) {
    this.documents = documents;
  }

  /** The box of {@code task}, if that is in these files. */
  public Optional<Box> of(Task task) {
    return Optional.ofNullable(file(task.file()).byTask.get(task));
  }

  /**
   * The open box with the line and the title of {@code task}, which other edits may have changed.
   */
  public Optional<Box> inPlaceOf(Task task) {
    return of(task)
        .or(
            () ->
                file(task.file()).boxes.stream()
                    .filter(
                        box ->
                            !box.task().isDone()
                                && box.task().line() == task.line()
                                && box.task().title().equals(task.title()))
                    .findFirst());
  }

  /** The checkboxes and tasks beneath {@code task}, in the order of the file. */
  public List<Part> beneath(Task task) {
    List<Part> parts = new ArrayList<>();
    of(task).ifPresent(box -> addParts(box, 0, parts));
    return parts;
  }

  public String id(Box box) {
    return Objects.requireNonNull(file(box.task().file()).ids.get(box));
  }

  public Optional<Box> find(String id) {
    return documents.all().stream()
        .map(Document::path)
        .filter(path -> mayBeIn(id, path))
        .map(path -> file(path).byId.get(id))
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** Whether {@code id} may have been given to a box in {@code file}. */
  public static boolean mayBeIn(String id, String file) {
    return id.startsWith(Hashes.of(FILE_DIGITS, file));
  }

  List<Box> all() {
    return documents.all().stream()
        .flatMap(document -> file(document.path()).boxes.stream())
        .toList();
  }

  private void addParts(Box box, int depth, List<Part> parts) {
    for (Box child : file(box.task().file()).children.getOrDefault(box, List.of())) {
      parts.add(new Part(child, depth));
      addParts(child, depth + 1, parts);
    }
  }

  private Indexed file(String path) {
    return files.computeIfAbsent(
        path,
        key ->
            documents
                .find(path)
                .filter(found -> !found.tasks().isEmpty())
                .map(BoxIndex::index)
                .orElseGet(Indexed::new));
  }

  private static Indexed index(Document document) {
    Indexed file = new Indexed();
    collect(document, document.nodes(), null, List.of(), file);
    // A line can hold more tasks than its node.
    document.tasks().stream()
        .filter(task -> !file.byTask.containsKey(task))
        .forEach(task -> add(new Box(document, task, null, null, null), file));
    String prefix = Hashes.of(FILE_DIGITS, document.path());
    group(file.boxes, BoxIndex::name)
        .forEach(
            (name, twins) ->
                group(twins, box -> twins.size() == 1 ? "" : box.text())
                    .forEach(
                        (text, same) -> {
                          for (int i = 0; i < same.size(); i++) {
                            String id = prefix + Hashes.of(9, name, text, i + "/" + same.size());
                            file.ids.put(same.get(i), id);
                            file.byId.put(id, same.get(i));
                          }
                        }));
    return file;
  }

  /** The next occurrence of a repeat is another box. */
  private static String name(Box box) {
    Task task = box.task();
    return TaskIdentity.of(task).fingerprint() + task.id() + task.finishedThrough();
  }

  private static Map<String, List<Box>> group(List<Box> boxes, Function<Box, String> key) {
    return boxes.stream().collect(Collectors.groupingBy(key));
  }

  private static void collect(
      Document document, List<Node> nodes, @Nullable Box parent, List<String> path, Indexed file) {
    for (Node node : nodes) {
      Box box = boxOf(document, node, parent, path);
      if (box != null) {
        add(box, file);
      }
      if (!node.children().isEmpty()) {
        collect(
            document,
            node.children(),
            box == null ? parent : box,
            Stream.concat(path.stream(), Stream.of(node.title())).toList(),
            file);
      }
    }
  }

  private static @Nullable Box boxOf(
      Document document, Node node, @Nullable Box parent, List<String> path) {
    Task task = node.task();
    Checkbox mark = node.box();
    if (task != null) {
      return new Box(document, task, node, null, parent);
    }
    if (mark == null || parent == null) {
      return null;
    }
    Task.Status status =
        switch (mark.mark()) {
          case OPEN, STARTED -> Task.Status.OPEN;
          case TICKED -> Task.Status.DONE;
          case CANCELLED -> Task.Status.CANCELLED;
        };
    Task standIn =
        Task.builder(parent.task().notation())
            .status(status)
            .build(document.path(), node.line(), node.line(), node.title(), path);
    return new Box(document, standIn, node, mark, parent);
  }

  private static void add(Box box, Indexed file) {
    file.boxes.add(box);
    file.byTask.putIfAbsent(box.task(), box);
    if (box.parent() != null) {
      file.children.computeIfAbsent(box.parent(), parent -> new ArrayList<>()).add(box);
    }
  }
}
