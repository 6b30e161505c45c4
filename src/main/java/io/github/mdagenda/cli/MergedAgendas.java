package io.github.mdagenda.cli;

import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.view.merge.JsonAgenda;
import io.github.mdagenda.workspace.files.AgendaFiles;
import io.github.mdagenda.workspace.files.Folder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads the agendas that the {@code merge} setting names. */
final class MergedAgendas {
  private MergedAgendas() {}

  /** A path that names no file fails the run, which would else post an agenda with a hole in it. */
  static List<Entry> read(Folder folder, List<String> paths) throws IOException {
    List<Entry> entries = new ArrayList<>();
    Set<String> files = new LinkedHashSet<>();
    for (String path : paths) {
      List<String> found = AgendaFiles.matching(folder, path);
      if (found.isEmpty()) {
        throw new IOException("merge names " + path + ", but no JSON file is there");
      }
      files.addAll(found);
    }
    for (String file : files) {
      entries.addAll(
          JsonAgenda.read(file, SourceFile.decode(file, folder.read(file).orElseThrow()).text()));
    }
    return entries;
  }
}
