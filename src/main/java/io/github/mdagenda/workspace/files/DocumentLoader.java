package io.github.mdagenda.workspace.files;

import static java.util.Objects.requireNonNull;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.Include;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.format.DocumentReaders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads the selected files and all that they include. One bad file does not stop the rest. */
public final class DocumentLoader {
  private static final int MAX_INCLUDE_DEPTH = 32;

  private final FileTree tree;
  private final ObsidianVaults vaults;
  private final Function<String, Optional<Document>> parsed;
  private final Map<String, Document> documents = new ConcurrentHashMap<>();
  private final Map<String, String> failures = new ConcurrentHashMap<>();
  private final List<Diagnostic> problems = new ArrayList<>();
  private final Set<String> included = new HashSet<>();
  private final Set<String> followed = new HashSet<>();

  /** What is kept of each document that is read. */
  private UnaryOperator<Document> kept = UnaryOperator.identity();

  private DocumentLoader(
      FileTree tree, ReadOptions options, Function<String, Optional<Document>> parsed) {
    this.parsed = parsed;
    this.tree = tree;
    this.vaults = new ObsidianVaults(tree, options);
  }

  /** Follows the reading of the selected files. */
  public interface Listener {
    /** Is called from any thread after each file is read; {@code files} is their total. */
    void readOneOf(int files);
  }

  /**
   * Reads {@code selection}.
   *
   * @throws IOException if the tree as a whole cannot be listed or reached
   */
  public static Documents load(FileTree tree, FileSelection selection, ReadOptions options)
      throws IOException {
    return load(tree, selection, options, files -> {});
  }

  /** Reads {@code selection}, and tells {@code listener} how far it is. */
  public static Documents load(
      FileTree tree, FileSelection selection, ReadOptions options, Listener listener)
      throws IOException {
    return load(new DocumentLoader(tree, options, path -> Optional.empty()), selection, listener);
  }

  /**
   * The same, for a caller that lists only the problems and the {@code wanted} tasks. Others may be
   * missing from the result, which takes less than half the memory.
   */
  public static Documents loadTasks(
      FileTree tree,
      FileSelection selection,
      ReadOptions options,
      Predicate<Task> wanted,
      Listener listener)
      throws IOException {
    DocumentLoader loader = new DocumentLoader(tree, options, path -> Optional.empty());
    loader.kept = document -> SlimDocument.of(document, wanted, loader::readAgain);
    return load(loader, selection, listener);
  }

  /** Reads {@code selection}, less the documents that are already {@code parsed}. */
  public static Documents reload(
      FileTree tree,
      FileSelection selection,
      ReadOptions options,
      Function<String, Optional<Document>> parsed,
      Listener listener)
      throws IOException {
    return load(new DocumentLoader(tree, options, parsed), selection, listener);
  }

  private static Documents load(DocumentLoader loader, FileSelection selection, Listener listener)
      throws IOException {
    List<String> paths = selection.in(loader.tree, loader::reportUnmatched);
    try {
      (paths.size() > 1 ? paths.parallelStream() : paths.stream())
          .forEach(
              path -> {
                loader.read(path);
                listener.readOneOf(paths.size());
              });
      for (String path : paths) {
        loader.followIncludes(path, new ArrayList<>());
      }
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
    loader.failures.forEach(
        (path, why) ->
            loader.problems.add(Diagnostic.ofFile(path, Severity.ERROR, "cannot be read: " + why)));
    loader.problems.addAll(loader.vaults.problems());
    return loader.result(paths);
  }

  private Documents result(List<String> selected) {
    Set<String> unread = new HashSet<>(failures.keySet());
    List<Document> read = new ArrayList<>();
    // Sorting is quick, as the selected paths are in order already.
    for (String path :
        Stream.concat(selected.stream(), included.stream()).sorted().distinct().toList()) {
      Document document = documents.get(path);
      if (document == null) {
        continue;
      }
      if (document.isRefused()) {
        unread.add(document.path());
        problems.addAll(document.diagnostics());
      } else {
        read.add(document);
      }
    }
    return new Documents(read, unread, problems);
  }

  private void reportUnmatched(Glob glob) {
    if (!glob.text().isEmpty()) {
      problems.add(
          Diagnostic.ofFile(
              glob.text(),
              Severity.WARNING,
              "no Markdown or Org file " + (glob.hasWildcard() ? "matches this glob" : "is here")));
    }
  }

  private void read(String path) {
    try {
      Optional<Document> known = parsed.apply(path);
      known.ifPresent(same -> documents.put(path, same));
      Optional<byte[]> bytes = known.isPresent() ? Optional.empty() : tree.read(path);
      if (bytes.isPresent()) {
        Document document = DocumentReaders.read(path, bytes.get(), vaults.optionsFor(path));
        documents.put(path, kept.apply(document));
      }
    } catch (FileSystemException e) {
      failures.put(path, FileTree.reasonOf(e));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Document readAgain(String path) {
    try {
      return DocumentReaders.read(
          path, tree.read(path).orElse(new byte[0]), vaults.optionsFor(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void followIncludes(String path, List<String> chain) {
    Document document = documents.get(path);
    if (document == null || document.includes().isEmpty() || !followed.add(path)) {
      return;
    }
    chain.add(path);
    for (Include include : document.includes()) {
      follow(include.path(), chain)
          .ifPresent(
              why ->
                  problems.add(
                      document
                          .source()
                          .diagnostic(
                              Severity.ERROR,
                              include.range().start(),
                              "cannot include " + include.path() + ": " + why)));
    }
    chain.remove(chain.size() - 1);
  }

  /** Reads an included file, or says why not. */
  private Optional<String> follow(String target, List<String> chain) {
    if (chain.contains(target)) {
      return Optional.of(
          "that is a cycle, "
              + String.join(" → ", chain.subList(chain.indexOf(target), chain.size()))
              + " → "
              + target);
    }
    if (!tree.mayReach(chain.get(chain.size() - 1), target)) {
      return Optional.of(
          "includes stay inside the repository, and out of .git and .github/workflows");
    }
    if (chain.size() > MAX_INCLUDE_DEPTH) {
      return Optional.of("includes nest at most " + MAX_INCLUDE_DEPTH + " deep");
    }
    if (!documents.containsKey(target) && !failures.containsKey(target)) {
      read(target);
      included.add(target);
    }
    followIncludes(target, chain);
    return documents.containsKey(target) || failures.containsKey(target)
        ? Optional.empty()
        : Optional.of("there is no such file");
  }
}
