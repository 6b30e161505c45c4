package io.github.mdagenda.workspace.files;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import io.github.mdagenda.core.text.RelativePaths;
import io.github.mdagenda.core.text.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * A file, a folder, or a pattern with {@code *}, {@code **}, {@code ?}, {@code [a-z]} and {@code
 * {a,b}}. What names a folder also covers everything in it.
 */
public final class Glob {
  private final String text;
  private final @Nullable Pattern pattern;

  public Glob(String text) {
    this.text = RelativePaths.normalize(text);
    try {
      this.pattern =
          firstWildcard() < 0 ? null : Pattern.compile("(?s)" + regex(this.text) + "(?:/.*)?");
    } catch (PatternSyntaxException e) {
      throw new UsageException(
          "the glob " + text + " has a bracket or brace that is not closed", e);
    }
  }

  public String text() {
    return text;
  }

  boolean hasWildcard() {
    return pattern != null;
  }

  /** The folder that everything it covers is in. */
  public String base() {
    return pattern == null ? text : RelativePaths.parent(text.substring(0, firstWildcard() + 1));
  }

  public boolean covers(String path) {
    return text.isEmpty()
        || path.equals(text)
        || path.startsWith(RelativePaths.join(text, ""))
        || (pattern != null && pattern.matches(path));
  }

  private int firstWildcard() {
    for (int i = 0; i < text.length(); i++) {
      if ("*?[{".indexOf(text.charAt(i)) >= 0) {
        return i;
      }
    }
    return -1;
  }

  private static String regex(String glob) {
    StringBuilder regex = new StringBuilder();
    int braces = 0;
    int at = 0;
    while (at < glob.length()) {
      String token = token(glob, at);
      braces += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
      regex.append(
          switch (token) {
            case "**/" -> "(?:.*/)?";
            case "**" -> ".*";
            case "*" -> "[^/]*";
            case "?" -> "[^/]";
            case "{" -> "(?:";
            case "}" -> ")";
            case "," -> braces > 0 ? "|" : ",";
            default -> token.length() > 2 ? token.replace("[!", "[^") : Pattern.quote(token);
          });
      at += token.length();
    }
    return regex.toString();
  }

  private static String token(String glob, int at) {
    if (glob.startsWith("**", at)) {
      return glob.startsWith("**/", at) ? "**/" : "**";
    }
    int close = glob.charAt(at) == '[' ? glob.indexOf(']', at + 2) : -1;
    return glob.substring(at, close < 0 ? glob.offsetByCodePoints(at, 1) : close + 1);
  }
}
