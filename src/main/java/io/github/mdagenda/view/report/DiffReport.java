package io.github.mdagenda.view.report;

import static java.util.stream.Collectors.joining;

import com.github.difflib.UnifiedDiffUtils;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import java.util.Arrays;
import java.util.List;

/** A change to a file as a unified diff. */
public final class DiffReport {
  private static final int CONTEXT_LINES = 3;

  private DiffReport() {}

  public static String of(String path, byte[] before, byte[] after) {
    List<String> old = SourceFile.decode(path, before).text().lines().toList();
    List<String> changed = SourceFile.decode(path, after).text().lines().toList();
    StringBuilder text = new StringBuilder();
    for (String line :
        UnifiedDiffUtils.generateUnifiedDiff(
            "a/" + path, "b/" + path, old, LineChanges.between(old, changed), CONTEXT_LINES)) {
      text.append(
              Arrays.stream(line.split("\t", -1)).map(Strings::printable).collect(joining("\t")))
          .append('\n');
    }
    return text.toString();
  }
}
