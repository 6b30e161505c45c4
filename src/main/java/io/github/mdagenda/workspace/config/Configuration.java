package io.github.mdagenda.workspace.config;

import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.task.StateKeywords;
import io.github.mdagenda.workspace.files.FileSelection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What flags, inputs and configuration files say together.
 *
 * @param views the {@code [views.NAME]} tables; each value is a list, of one for a plain string
 * @param skips {@code skip-entry-if} and {@code skip-subtree-if}, as set for all views
 * @param editor the command that {@code capture} runs, which only the user can set
 * @param notesFile where {@code capture} appends
 * @param todoKeywords the keywords of Org files that declare none
 */
public record Configuration(
    Settings settings,
    Map<String, Map<String, List<String>>> views,
    Map<String, List<String>> skips,
    @Nullable String editor,
    @Nullable String notesFile,
    @Nullable StateKeywords todoKeywords) {
  public static Configuration of(Settings settings) {
    return new Configuration(settings, Map.of(), Map.of(), null, null, null);
  }

  /** This configuration, and {@code weaker} where this is silent. */
  public Configuration over(Configuration weaker) {
    return new Configuration(
        settings.over(weaker.settings),
        union(views, weaker.views),
        union(skips, weaker.skips),
        editor != null ? editor : weaker.editor,
        notesFile != null ? notesFile : weaker.notesFile,
        todoKeywords != null ? todoKeywords : weaker.todoKeywords);
  }

  public ReadOptions readOptions() {
    return new ReadOptions(
        settings.notations(), todoKeywords == null ? StateKeywords.ORG : todoKeywords);
  }

  public FileSelection selection() {
    return new FileSelection(settings.list(Setting.FILES), settings.list(Setting.EXCLUDE));
  }

  private static <V> Map<String, V> union(Map<String, V> stronger, Map<String, V> weaker) {
    Map<String, V> union = new TreeMap<>(weaker);
    union.putAll(stronger);
    return union;
  }
}
