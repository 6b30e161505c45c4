package io.github.mdagenda.cli;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.edit.upkeep.Upkeep;
import io.github.mdagenda.format.DocumentReaders;
import io.github.mdagenda.view.report.DiagnosticReport;
import io.github.mdagenda.workspace.config.Configuration;
import io.github.mdagenda.workspace.config.Setting;
import io.github.mdagenda.workspace.config.Settings;
import io.github.mdagenda.workspace.files.DocumentLoader;
import io.github.mdagenda.workspace.files.FileSelection;
import io.github.mdagenda.workspace.files.Folder;
import io.github.mdagenda.workspace.files.ObsidianVaults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** One run of a command: where it is, how it is configured, and what time it is. */
record Invocation(Shell shell, Folder folder, Configuration configuration, Instant start) {
  /** The moment of the run. It waits for the time zone, so ask for it after reading the files. */
  ZonedDateTime now() {
    return configuration.settings().now(start, shell.clock()::getZone);
  }

  /** As {@link #now} and sooner, for those who can do with an offset in place of the zone. */
  ZonedDateTime nowAtOffset() {
    Settings settings = configuration.settings();
    return settings.text(Setting.NOW).isEmpty()
        ? settings.now(start, () -> HostClock.offsetOf(shell.clock(), start))
        : now();
  }

  LocalDate today() {
    return nowAtOffset().toLocalDate();
  }

  /** Reads {@code paths}, or the configured files when there are none. */
  Documents load(List<String> paths) throws IOException {
    return DocumentLoader.load(
        folder, selection(paths), configuration.readOptions(), shell.progress());
  }

  /** As {@link #load}, for a command that only lists the {@code wanted} tasks. */
  Documents loadTasks(List<String> paths, Predicate<Task> wanted) throws IOException {
    return DocumentLoader.loadTasks(
        folder, selection(paths), configuration.readOptions(), wanted, shell.progress());
  }

  private FileSelection selection(List<String> paths) throws NoSuchFileException {
    return paths.isEmpty()
        ? configuration.selection()
        : new FileSelection(existing(paths), configuration.settings().list(Setting.EXCLUDE));
  }

  /** Reads one file, without what it includes. */
  Document read(String path) throws IOException {
    byte[] bytes = folder.read(path).orElseThrow(() -> new NoSuchFileException(path));
    ReadOptions options = new ObsidianVaults(folder, configuration.readOptions()).optionsFor(path);
    return DocumentReaders.read(SourceFile.decode(folder.nameOf(path), bytes), options);
  }

  /** Reads a file that is to be added to, or an empty one if its name can be a new document's. */
  Document readOrNew(String path) throws IOException {
    return FileSelection.isDocument(path) && !Files.exists(folder.resolve(path))
        ? parse(SourceFile.of(folder.nameOf(path), ""))
        : read(path);
  }

  Document parse(SourceFile source) {
    return DocumentReaders.read(source, configuration.readOptions());
  }

  /** What {@code update} would do to {@code documents}, and all their problems. */
  Upkeep upkeep(Documents documents) {
    return Upkeep.of(
        documents,
        new Upkeep.Options(configuration.settings().isOn(Setting.COOKIES), true, folder::mayReach));
  }

  /** Prints diagnostics beside a command's result. */
  void warn(List<Diagnostic> diagnostics) {
    shell.err().print(DiagnosticReport.of(diagnostics));
  }

  /** The names of {@code paths}, each of which must be there unless it is a glob. */
  List<String> existing(List<String> paths) throws NoSuchFileException {
    List<String> names = new ArrayList<>();
    for (String path : paths) {
      if (!Files.exists(folder.resolve(path))
          && path.chars().noneMatch(c -> "*?[{".indexOf(c) >= 0)) {
        throw new NoSuchFileException(path);
      }
      names.add(folder.nameOf(path));
    }
    return names;
  }
}
