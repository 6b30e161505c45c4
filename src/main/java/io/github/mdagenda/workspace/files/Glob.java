package io.github.mdagenda.workspace.files;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import io.github.mdagenda.core.text.RelativePaths;
import io.github.mdagenda.core.text.UsageException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A file, a folder, or a pattern with {@code *}, {@code **}, {@code ?}, {@code [a-z]} and {@code
 * {a,b}}. What names a folder also covers everything in it.
 */
public final class Glob {
  private final String text;

  /** Tests paths against the wildcards, if there are any. */
  private final @Nullable Predicate<String> pattern;

  public Glob(String text) {
    this.text = RelativePaths.normalize(text);
    try {
      this.pattern = firstWildcard(this.text) < 0 ? null : compile(this.text);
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
    return pattern == null
        ? text
        : RelativePaths.parent(text.substring(0, firstWildcard(text) + 1));
  }

  public boolean covers(String path) {
    return text.isEmpty()
        || path.equals(text)
        || path.startsWith(RelativePaths.join(text, ""))
        || (pattern != null && pattern.test(path));
  }

  /** Most globs are like {@code docs/*.md}, and need no regular expression. */
  private static Predicate<String> compile(String glob) {
    int star = firstWildcard(glob);
    String before = glob.substring(0, star);
    String after = glob.substring(star + 1);
    if (glob.charAt(star) != '*'
        || firstWildcard(after) >= 0
        || (before + after).contains("}")
        || after.contains("/")) {
      return Pattern.compile("(?s)" + regex(glob) + "(?:/.*)?")::matches;
    }
    return path -> {
      int slash = path.indexOf('/', star);
      int end = (slash < 0 ? path.length() : slash) - after.length();
      return end >= star && path.startsWith(before) && path.startsWith(after, end);
    };
  }

  private static int firstWildcard(String text) {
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
