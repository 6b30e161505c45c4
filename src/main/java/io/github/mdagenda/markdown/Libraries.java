package io.github.mdagenda.markdown;

import io.github.mdagenda.text.Strings;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The commands of one file: the built-in ones, and the aliases that its {@code use}s declare. */
final class Libraries {
  private static final Pattern USE =
      Pattern.compile("use \\[([^\\]]+)\\] ?\\(([^)]*)\\)(?: with\\b)?(.*?)(?: mdexpr)?");

  private final Map<String, Library> byCommand = new LinkedHashMap<>();

  Libraries(List<Braces> candidates, Problems problems) {
    for (String name : Library.BUILT_IN) {
      byCommand.put(name, new Library(name, null, Map.of()));
    }
    for (Braces braces : candidates) {
      if (braces.closed() && braces.inside().stripLeading().startsWith("use")) {
        declare(braces, problems);
      }
    }
  }

  @Nullable Library find(String command) {
    return byCommand.get(command);
  }

  /** The commands that stand for {@code library}. */
  List<String> commandsOf(String library) {
    return byCommand.entrySet().stream()
        .filter(entry -> entry.getValue().name().equals(library))
        .map(Map.Entry::getKey)
        .toList();
  }

  private void declare(Braces braces, Problems problems) {
    String text = Strings.squeeze(braces.inside());
    Matcher use = USE.matcher(text);
    if (!use.matches()) {
      if (text.endsWith(" mdexpr")) {
        problems.error(
            braces.insideStart(), "write it as {use [alias](url) with key=value mdexpr}$");
      }
      return;
    }
    String alias = use.group(1).strip();
    String url = use.group(2).strip();
    Map<String, String> options = new LinkedHashMap<>();
    // A bar is escaped in a table, and people put spaces into lists.
    for (String word :
        use.group(3).replace("\\", "").replaceAll(" ?([,|]) ?", "$1").split(" ", -1)) {
      int equals = word.indexOf('=');
      if (equals > 0) {
        options.put(word.substring(0, equals), word.substring(equals + 1));
      }
    }
    String name = builtInAt(url).orElse(alias);
    byCommand.put(alias, new Library(name, url, Collections.unmodifiableMap(options)));
  }

  private static Optional<String> builtInAt(String url) {
    String path = url.replaceFirst("(?:\\.git)?/?(?:[#?].*)?$", "");
    String segment = path.substring(path.lastIndexOf('/') + 1);
    return Library.BUILT_IN.stream().filter(name -> segment.equals("mdexpr-" + name)).findFirst();
  }
}
