package io.github.mdagenda.format.markdown.block;

import io.github.mdagenda.core.text.SourceFile;
import java.util.regex.Pattern;

/** Finds the YAML or TOML header of a file, whose lists are not tasks. */
public final class FrontMatter {
  private FrontMatter() {}

  /** The offset at which the Markdown starts: after the front matter, or 0. */
  public static int end(SourceFile source) {
    if (!source.text().startsWith("---") && !source.text().startsWith("+++")) {
      return 0;
    }
    String fence = source.line(1).stripTrailing();
    Pattern key = Pattern.compile("[\\p{L}\\d_\"'\\[][^:=]*[:=\\]].*");
    boolean sawKey = false;
    for (int line = 2; fence.length() == 3 && line <= source.lineCount(); line++) {
      String text = source.line(line).stripTrailing();
      if (text.equals(fence) || text.equals("...")) {
        return sawKey ? source.lineStart(line + 1) : 0;
      }
      if (!sawKey && !text.isEmpty() && !text.startsWith("#")) {
        // A file may also open with a rule, and then nothing may be swallowed.
        if (!key.matcher(text).matches() || text.contains("}$")) {
          return 0;
        }
        sawKey = true;
      }
    }
    return 0;
  }
}
