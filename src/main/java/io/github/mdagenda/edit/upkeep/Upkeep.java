package io.github.mdagenda.edit.upkeep;

import io.github.mdagenda.core.task.Checklist;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.text.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/**
 * The new progress markers, cookies, charts and exported code that {@code update} would write, and
 * the problems of the files as they are. Start with {@link #of}, which runs {@link
 * ProgressUpdater}, {@link OrgCookies}, {@link ChartUpdater} and {@link CodeExport}.
 *
 * @param contents the new content of files, by path; generated ones even if they are up to date
 * @param diagnostics those of reading and of rewriting, by file and line
 */
public record Upkeep(
    Map<String, byte[]> contents, List<Checklist> checklists, List<Diagnostic> diagnostics) {
  /**
   * The optional parts.
   *
   * @param cookies whether Org-style cookies in Markdown are kept up
   * @param codeExport whether {@code write} targets are generated
   * @param mayReach whether the document at one path may have a target at another
   */
  public record Options(
      boolean cookies, boolean codeExport, BiPredicate<String, String> mayReach) {}

  public static Upkeep of(Documents documents, Options options) {
    RewriteCollector rewrites = new RewriteCollector();
    ProgressUpdater.update(documents, options.cookies(), rewrites);
    OrgCookies.update(documents, rewrites);
    ChartUpdater.update(documents, rewrites);
    CodeExport.update(documents, options, rewrites);
    Map<String, byte[]> contents = rewrites.apply(documents);
    List<Diagnostic> diagnostics = new ArrayList<>(documents.diagnostics());
    diagnostics.addAll(rewrites.diagnostics());
    diagnostics.sort(Diagnostic.BY_PLACE);
    return new Upkeep(contents, rewrites.checklists(), List.copyOf(diagnostics));
  }
}
