package io.github.mdagenda.view.query;

import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.SpellingSuggester;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.UsageException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** corgi's {@code --filter-path}: passes what lies below {@code FILE/HEADING/SUBHEADING}. */
public final class PathFilter implements Predicate<Entry> {
  private final Map<String, BitSet> lines = new HashMap<>();

  /**
   * Passes what is below any of {@code paths}.
   *
   * @param nameOf turns a file's path as typed into its name in {@code documents}
   * @throws UsageException if one of them leads nowhere
   */
  public PathFilter(List<String> paths, Documents documents, UnaryOperator<String> nameOf) {
    for (String path : paths) {
      select(path, documents, nameOf);
    }
  }

  @Override
  public boolean test(Entry entry) {
    BitSet selected = lines.get(entry.task().file());
    return selected != null && selected.get(entry.task().line());
  }

  /** Where {@code titles}, each ended by a slash, lead from the top, or else from any depth. */
  public static List<Node> find(Document file, String titles) {
    List<Node> fromTop = follow(file.nodes(), titles);
    return fromTop.isEmpty() ? follow(Node.flatten(file.nodes()), titles) : fromTop;
  }

  private void select(String path, Documents documents, UnaryOperator<String> nameOf) {
    // Folders and titles both have slashes, so try each as the end of the file's name.
    String ended = path.endsWith("/") ? path : path + "/";
    for (int slash = ended.indexOf('/', 1); slash > 0; slash = ended.indexOf('/', slash + 1)) {
      List<Document> files = files(ended.substring(0, slash), documents, nameOf);
      if (!files.isEmpty()) {
        selectIn(files, ended.substring(slash + 1), path);
        return;
      }
    }
    throw refusal(path, "it does not start with the name of a file that was read");
  }

  private void selectIn(List<Document> files, String titles, String path) {
    boolean found = titles.isEmpty();
    List<String> known = new ArrayList<>();
    for (Document file : files) {
      SourceFile source = file.source();
      BitSet selected = lines.computeIfAbsent(file.path(), name -> new BitSet());
      if (titles.isEmpty()) {
        selected.set(1, source.lineCount() + 1);
        continue;
      }
      for (Node node : find(file, titles)) {
        selected.set(node.line() + 1, source.lineOf(node.range().end() - 1) + 1);
        found = true;
      }
      Node.flatten(file.nodes()).forEach(node -> known.add(node.title()));
    }
    if (!found) {
      String typed = titles.substring(0, titles.length() - 1);
      throw refusal(path, "there is no such heading" + SpellingSuggester.suggestion(typed, known));
    }
  }

  /** The file at {@code typed}, or else those whose paths end so. */
  private static List<Document> files(
      String typed, Documents documents, UnaryOperator<String> nameOf) {
    return documents
        .find(nameOf.apply(typed))
        .map(List::of)
        .orElseGet(
            () ->
                documents.all().stream()
                    .filter(document -> document.path().endsWith("/" + typed))
                    .toList());
  }

  /** Where {@code titles}, each ended by a slash, lead from one of {@code nodes}. */
  private static List<Node> follow(List<Node> nodes, String titles) {
    List<Node> found = new ArrayList<>();
    for (Node node : nodes) {
      if (titles.startsWith(node.title() + "/")) {
        String rest = titles.substring(node.title().length() + 1);
        found.addAll(rest.isEmpty() ? List.of(node) : follow(node.children(), rest));
      }
    }
    return found;
  }

  private static UsageException refusal(String path, String problem) {
    return new UsageException(Strings.printable("--filter-path " + path + ": " + problem));
  }
}
