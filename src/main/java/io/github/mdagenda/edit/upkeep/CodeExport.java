package io.github.mdagenda.edit.upkeep;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.Include;
import io.github.mdagenda.core.text.RelativePaths;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.expression.Expression;
import io.github.mdagenda.format.markdown.expression.Library;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Exports the fenced blocks that {@code write} expressions stand under. */
final class CodeExport {
  private final Documents documents;
  private final Upkeep.Options options;
  private final RewriteCollector rewrites;
  private final Map<String, StringBuilder> targets = new HashMap<>();
  private final Set<String> visited = new HashSet<>();

  /** Targets that would lack one of their blocks, and are better left as they are. */
  private final Set<String> incomplete = new HashSet<>();

  private CodeExport(Documents documents, Upkeep.Options options, RewriteCollector rewrites) {
    this.documents = documents;
    this.options = options;
    this.rewrites = rewrites;
  }

  /** Reports faulty expressions in any case, and generates their targets if that is switched on. */
  static void update(Documents documents, Upkeep.Options options, RewriteCollector rewrites) {
    CodeExport export = new CodeExport(documents, options, rewrites);
    Set<String> included = new HashSet<>();
    for (Document document : documents.all()) {
      document.includes().forEach(include -> included.add(include.path()));
    }
    // An included file's blocks come at the place of the include, so those files go last.
    documents.all().stream()
        .sorted(Comparator.comparing(document -> included.contains(document.path())))
        .forEach(export::visit);
    if (options.codeExport()) {
      export.targets.keySet().removeAll(export.incomplete);
      export.targets.forEach(
          (path, code) -> rewrites.generate(path, code.toString().getBytes(UTF_8)));
    }
  }

  private void visit(Document document) {
    if (!visited.add(document.path()) || !(document instanceof MarkdownDocument markdown)) {
      return;
    }
    if (document.includes().isEmpty() && !markdown.uses(Library.WRITE)) {
      return;
    }
    Deque<Include> includes = new ArrayDeque<>(document.includes());
    Map<String, Integer> lastBlock = new HashMap<>();
    for (Expression expression : markdown.expressions()) {
      if (!includes.isEmpty() && includes.element().range().equals(expression.range())) {
        documents.find(includes.remove().path()).ifPresent(this::visit);
      } else if (expression.is(Library.WRITE)) {
        targetOf(markdown, expression)
            .ifPresent(path -> add(markdown, expression, path, lastBlock));
      }
    }
  }

  private void add(
      Document document, Expression write, String path, Map<String, Integer> lastBlock) {
    Block block = write.target();
    Block.Code code = block == null ? null : block.code();
    if (block == null || code == null) {
      report(
          document, write, "{write}$ belongs on a line of its own, under a fenced block of code");
      incomplete.add(path);
    } else if (!Objects.equals(lastBlock.put(path, block.range().start()), block.range().start())) {
      targets.computeIfAbsent(path, unused -> new StringBuilder()).append(code.text());
    }
  }

  private Optional<String> targetOf(Document document, Expression write) {
    Map<String, String> own = Library.options(write.arguments());
    boolean hasOwn = !write.arguments().isEmpty();
    String target = (hasOwn ? own : write.library().options()).getOrDefault("target", "");
    String path = RelativePaths.sibling(document.path(), target);
    String problem;
    if (target.isEmpty() || target.endsWith("/") || !Strings.printable(target).equals(target)) {
      problem = "this block has no file to go to; write {target=path/to/file write}$";
    } else if (!options.mayReach().test(document.path(), path)) {
      problem =
          "cannot write "
              + target
              + ": targets stay inside the repository, and out of .git and .github/workflows";
    } else if (documents.find(path).isPresent() || path.matches("(?i).*\\.(?:md|markdown|org)")) {
      problem =
          "cannot write "
              + target
              + ": a target is never a Markdown or Org file, whose tasks it would replace";
    } else {
      return Optional.of(path);
    }
    report(document, write, problem);
    return Optional.empty();
  }

  private void report(Document document, Expression write, String message) {
    rewrites.report(document.source().diagnostic(Severity.ERROR, write.range().start(), message));
  }
}
