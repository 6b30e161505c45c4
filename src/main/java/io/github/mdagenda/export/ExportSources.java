package io.github.mdagenda.export;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.export.chart.Chart;
import io.github.mdagenda.export.chart.DocumentDirectives;
import io.github.mdagenda.export.tree.Element;
import io.github.mdagenda.export.tree.SourcePosition;
import io.github.mdagenda.format.DocumentReaders;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import io.github.mdagenda.format.org.OrgDocument;
import io.github.mdagenda.workspace.files.FileTree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The files of one export and their diagnostics. All line ends are converted to LF. */
final class ExportSources {
  private static final int MAX_INCLUDE_DEPTH = 16;

  /** A few files that each include the next twice would otherwise never finish. */
  private static final int MAX_INCLUDES = 10_000;

  private final FileTree tree;
  private final ReadOptions readOptions;
  private final Map<String, OpenedFile> files = new HashMap<>();
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private final List<String> chain = new ArrayList<>();
  private final Document root;
  private int includes;
  private long includedLength;

  private record OpenedFile(
      Document document, DocumentDirectives directives, Attachments attachments) {}

  ExportSources(SourceFile root, FileTree tree, ReadOptions readOptions) {
    this.tree = tree;
    this.readOptions = readOptions;
    this.root = open(root);
    chain.add(root.path());
  }

  Document root() {
    return root;
  }

  ReadOptions readOptions() {
    return readOptions;
  }

  DocumentDirectives directives(Document document) {
    return opened(document).directives();
  }

  Attachments attachments(Document document) {
    return opened(document).attachments();
  }

  /** What {@code expand} makes of the document at {@code path}, unless it cannot be included. */
  <T> Optional<T> include(SourcePosition from, String path, Function<Document, T> expand) {
    if (chain.contains(path)) {
      return refuse(from, path, "that is a cycle, " + String.join(" → ", chain) + " → " + path);
    }
    if (chain.size() > MAX_INCLUDE_DEPTH) {
      return refuse(
          from, path, "includes nest at most " + MAX_INCLUDE_DEPTH + " deep in an export");
    }
    chain.add(path);
    Optional<T> expanded = read(from, path).map(this::open).map(expand);
    chain.remove(path);
    return expanded;
  }

  /** The file that an include names, if it may be read. */
  Optional<SourceFile> read(SourcePosition from, String path) {
    if (!tree.mayReach(from.document().path(), path)) {
      return refuse(
          from, path, "includes stay inside the repository, and out of .git and .github/workflows");
    }
    if (++includes > MAX_INCLUDES || includedLength > FileTree.MAX_FILE_BYTES) {
      return refuse(from, path, "an export takes at most " + MAX_INCLUDES + " includes and 16 MB");
    }
    try {
      Optional<SourceFile> file = tree.read(path).map(bytes -> SourceFile.decode(path, bytes));
      file.ifPresent(found -> includedLength += found.text().length());
      return file.or(() -> refuse(from, path, "there is no such file"));
    } catch (FileSystemException e) {
      return refuse(from, path, Objects.requireNonNullElse(e.getReason(), "permission denied"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reports an include that cannot be made. In Markdown that is an error, as in {@code check}; in
   * Org it is a warning, because the agenda does not follow Org's includes.
   */
  <T> Optional<T> refuse(SourcePosition from, String path, String why) {
    Severity severity = from.document() instanceof OrgDocument ? Severity.WARNING : Severity.ERROR;
    report(from.diagnostic(severity, "cannot include " + path + ": " + why));
    return Optional.empty();
  }

  /** The chart in a block of code; empty if the block is no chart or is malformed. */
  Optional<Chart> chart(SourcePosition fence, String info, String text) {
    Optional<Chart> chart = Chart.read(info, text, directives(fence.document()).palette());
    chart.ifPresent(
        read -> diagnostics.addAll(read.diagnostics(fence.document().source(), fence.line())));
    return chart.filter(read -> !read.hasErrors());
  }

  Optional<Chart> chart(Element block) {
    return chart(
        block.place(), block.string("language") + " " + block.string("parameters"), block.value());
  }

  void warn(SourcePosition place, String message) {
    report(place.diagnostic(Severity.WARNING, message));
  }

  void report(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  List<Diagnostic> diagnostics() {
    return diagnostics.stream().sorted(Diagnostic.BY_PLACE).toList();
  }

  static String withLineFeeds(SourceFile file) {
    return file.text().replace("\r\n", "\n").replace('\r', '\n').replace('\0', '\uFFFD');
  }

  private OpenedFile opened(Document document) {
    return Objects.requireNonNull(files.get(document.path()));
  }

  private Document open(SourceFile file) {
    return files.computeIfAbsent(file.path(), path -> parse(file)).document();
  }

  private OpenedFile parse(SourceFile file) {
    SourceFile source = SourceFile.of(file.path(), withLineFeeds(file));
    Document document = DocumentReaders.read(source, readOptions);
    DocumentDirectives directives =
        document instanceof OrgDocument org
            ? DocumentDirectives.in(source, paragraphs(org))
            : DocumentDirectives.of(source, ((MarkdownDocument) document).blocks());
    diagnostics.addAll(file.diagnostics());
    diagnostics.addAll(document.diagnostics());
    diagnostics.addAll(directives.diagnostics());
    SourcePosition end = new SourcePosition(document, source.text().length());
    return new OpenedFile(
        document, directives, Attachments.read(file.attachments(), why -> warn(end, why)));
  }

  /** The runs of lines in which an Org file can have directives. */
  private static List<List<Range>> paragraphs(OrgDocument document) {
    SourceFile source = document.source();
    List<List<Range>> paragraphs = new ArrayList<>();
    List<Range> open = new ArrayList<>();
    for (int line = 1; line <= source.lineCount() + 1; line++) {
      String text = line > source.lineCount() ? "" : source.line(line);
      if (!text.isBlank() && !text.startsWith("#") && !document.blocks().contains(line)) {
        open.add(new Range(source.lineStart(line), source.lineEnd(line)));
      } else if (!open.isEmpty()) {
        paragraphs.add(open);
        open = new ArrayList<>();
      }
    }
    return paragraphs;
  }
}
