package io.github.mdagenda.bot.owners;

import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.workspace.files.FileTree;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Whom a task's issue is for: those that it names, or else those of the {@code assignees} setting.
 */
public final class Assignees implements Function<Task, List<String>> {
  private static final String CODE_OWNERS = "codeowners";

  private final List<String> setting;
  private final CodeOwners owners;
  private final Map<String, List<String>> byFile = new HashMap<>();

  private Assignees(List<String> setting, CodeOwners owners) {
    this.setting = setting;
    this.owners = owners;
  }

  /** Reads the CODEOWNERS file of {@code tree}, if {@code setting} asks for it. */
  public static Assignees read(List<String> setting, FileTree tree) throws IOException {
    return new Assignees(
        setting, sources(setting).isEmpty() ? CodeOwners.NONE : CodeOwners.read(tree));
  }

  /** The files that {@code setting} depends on, whether or not they exist. */
  public static List<String> sources(List<String> setting) {
    return setting.stream().anyMatch(CODE_OWNERS::equalsIgnoreCase) ? CodeOwners.PLACES : List.of();
  }

  @Override
  public List<String> apply(Task task) {
    return task.assignees().isEmpty()
        ? byFile.computeIfAbsent(task.file(), this::configuredFor)
        : task.assignees();
  }

  private List<String> configuredFor(String file) {
    return setting.stream()
        .flatMap(
            word ->
                word.equalsIgnoreCase(CODE_OWNERS)
                    ? owners.peopleOf(file).stream()
                    : Stream.of(word.replaceFirst("^@", "")))
        .filter(login -> !login.isEmpty())
        .toList();
  }
}
