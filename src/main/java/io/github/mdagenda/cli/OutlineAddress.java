package io.github.mdagenda.cli;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.SpellingSuggester;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.view.query.PathFilter;
import io.github.mdagenda.workspace.files.Folder;
import java.util.List;
import java.util.stream.Collectors;

/**
 * An argument that names a part of a file: {@code FILE:LINE}, {@code FILE/HEADING/SUBHEADING}, or
 * {@code FILE} for all of it.
 *
 * @param line 0 unless it is given
 * @param titles empty unless they are given
 */
record OutlineAddress(String file, int line, String titles) {
  static OutlineAddress parse(String text, Folder folder) {
    // Folders and titles both have slashes, so try each as the end of the file's name.
    for (int slash = text.indexOf('/', 1); slash > 0; slash = text.indexOf('/', slash + 1)) {
      if (folder.isFile(text.substring(0, slash))) {
        return new OutlineAddress(
            text.substring(0, slash), 0, text.substring(slash + 1).replaceFirst("/$", ""));
      }
    }
    if (text.matches(".+:0*[1-9]\\d{0,8}:?")) {
      FileLine place = FileLine.parse(text);
      return new OutlineAddress(place.file(), place.line(), "");
    }
    return new OutlineAddress(text, 0, "");
  }

  boolean isWholeFile() {
    return line == 0 && titles.isEmpty();
  }

  /** The one node that this names in {@code document}. */
  Node in(Document document) {
    List<Node> all = Node.flatten(document.nodes());
    if (titles.isEmpty()) {
      return all.stream()
          .filter(node -> node.line() == line)
          .findFirst()
          .or(() -> all.stream().filter(this::holdsTheLine).findFirst())
          .orElseThrow(
              () ->
                  new UsageException(
                      "there is no heading, list item or task at " + file + ":" + line));
    }
    List<Node> found = PathFilter.find(document, titles + "/");
    if (found.isEmpty()) {
      throw new UsageException(
          file
              + " has no heading "
              + titles
              + SpellingSuggester.suggestion(titles, all.stream().map(Node::title).toList()));
    }
    if (found.size() > 1) {
      throw new UsageException(
          file
              + " has "
              + titles
              + " more than once; name one of "
              + found.stream()
                  .map(node -> file + ":" + node.line())
                  .collect(Collectors.joining(", ")));
    }
    return found.get(0);
  }

  private boolean holdsTheLine(Node node) {
    Task task = node.task();
    return task != null && task.line() <= line && line <= task.lastLine();
  }
}
