package io.github.mdagenda.markdown;

import io.github.mdagenda.outline.Include;
import io.github.mdagenda.text.RelativePaths;
import io.github.mdagenda.text.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code {include [text](other.md)}$}, and its early form with {@code require}. */
final class Includes {
  private static final Pattern LINK = Pattern.compile("\\[[^\\]]*\\]\\(<?([^)#>]+)[^)]*\\)");

  private Includes() {}

  static List<Include> in(SourceFile source, List<Expression> expressions, Problems problems) {
    List<Include> includes = new ArrayList<>();
    for (Expression expression : expressions) {
      String arguments = expression.arguments();
      if (expression.is(Library.INCLUDE)
          || (expression.is(Library.MDEXPR)
              && (arguments.startsWith("require") || arguments.startsWith("include")))) {
        Matcher link = LINK.matcher(arguments);
        if (link.find()) {
          String target = link.group(1).strip().replace("%20", " ");
          includes.add(
              new Include(RelativePaths.sibling(source.path(), target), expression.range()));
        } else {
          problems.error(expression.range().start(), "write it as {include [text](other.md)}$");
        }
      }
    }
    return List.copyOf(includes);
  }
}
