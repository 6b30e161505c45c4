package io.github.mdagenda.format.markdown.expression;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mdagenda.core.task.Include;
import io.github.mdagenda.core.text.RelativePaths;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.markdown.block.DiagnosticCollector;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code {include [text](other.md)}$}, and its early form with {@code require}. */
public final class IncludeReader {
  private IncludeReader() {}

  public static List<Include> in(
      SourceFile source, List<Expression> expressions, DiagnosticCollector problems) {
    List<Include> includes = new ArrayList<>();
    for (Expression expression : expressions) {
      String arguments = expression.arguments();
      if (expression.is(Library.INCLUDE)
          || (expression.is(Library.MDEXPR)
              && (arguments.startsWith("require") || arguments.startsWith("include")))) {
        String target = destination(arguments);
        int offset = expression.range().start();
        if (target.isEmpty() || !Strings.printable(target).equals(target)) {
          problems.error(offset, "write it as {include [text](other.md)}$");
        } else if (target.contains("://")) {
          problems.error(
              offset, "only a file of this repository can be included; nothing is fetched");
        } else {
          includes.add(
              new Include(RelativePaths.sibling(source.path(), target), expression.range()));
        }
      }
    }
    return List.copyOf(includes);
  }

  /** The file that a link points to, without its title and fragment; empty if there is no link. */
  private static String destination(String link) {
    int start = link.indexOf("](");
    int end = link.lastIndexOf(')');
    if (start < 0 || end < start) {
      return "";
    }
    String path =
        link.substring(start + 2, end)
            .split("[#>]|\\s[\"']", 2)[0]
            .strip()
            .replaceAll("^<|\\\\", "");
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEscaped) {
      return path;
    }
  }
}
