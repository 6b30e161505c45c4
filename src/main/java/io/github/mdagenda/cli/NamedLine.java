package io.github.mdagenda.cli;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.view.report.LineChanges;
import io.github.mdagenda.workspace.files.Folder;
import java.io.IOException;
import java.util.List;

/**
 * A line that an argument names, with its file as it was when the command started. Other commands
 * may add or remove lines above it while this one waits for the write lock.
 */
record NamedLine(FileLine place, List<String> lines) {
  static NamedLine of(Shell shell, FileLine place) throws IOException {
    byte[] bytes = Folder.open(shell.folder()).read(place.file()).orElse(new byte[0]);
    return new NamedLine(place, SourceFile.decode(place.file(), bytes).text().lines().toList());
  }

  /** The number that the line has now. */
  int in(Document document) throws IOException {
    List<String> now = document.source().text().lines().toList();
    if (place.line() > lines.size() || now.equals(lines)) {
      return place.line();
    }
    return LineChanges.follow(place.line(), lines, now)
        .orElseThrow(
            () ->
                new IOException(
                    "nothing was changed, because " + place + " was moved or changed meanwhile"));
  }
}
