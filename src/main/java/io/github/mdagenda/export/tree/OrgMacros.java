package io.github.mdagenda.export.tree;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.org.OrgDocument;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Expands {@code {{{name(a,b)}}}} by the file's {@code #+MACRO} lines. Lisp is never run. */
final class OrgMacros {
  private static final Pattern PARAMETER = Pattern.compile("\\$([1-9])");

  private OrgMacros() {}

  static List<String> arguments(@Nullable String written) {
    return written == null
        ? List.of()
        : Arrays.stream(Strings.squeeze(written).split("(?<!\\\\),", -1))
            .map(argument -> argument.replace("\\,", ","))
            .toList();
  }

  static Optional<String> expand(Document document, String name, List<String> arguments) {
    if (!(document instanceof OrgDocument org)) {
      return Optional.empty();
    }
    for (String definition : org.settings().values("MACRO")) {
      String[] parts = definition.split("\\s+", 2);
      if (parts[0].equalsIgnoreCase(name) && parts.length == 2 && !parts[1].startsWith("(eval")) {
        return Optional.of(
            PARAMETER
                .matcher(parts[1])
                .replaceAll(
                    parameter -> {
                      int index = Integer.parseInt(parameter.group(1)) - 1;
                      return Matcher.quoteReplacement(
                          index < arguments.size() ? arguments.get(index) : "");
                    }));
      }
    }
    String key = name.toUpperCase(Locale.ROOT);
    return Optional.of(String.join(" ", org.settings().values(key)))
        .filter(value -> List.of("TITLE", "AUTHOR", "DATE", "EMAIL").contains(key));
  }
}
