package io.github.mdagenda.format.markdown.expression;

import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.markdown.block.DiagnosticCollector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The commands of one file: the built-in ones, and the aliases that its {@code use}s declare. */
final class CommandTable {
  /** More aliases of the agenda than this are not worth comparing a misspelling with. */
  private static final int SUGGESTED_ALIASES = 8;

  private static final Map<String, Library> BUILT_IN = new HashMap<>();

  static {
    for (String name : Library.BUILT_IN) {
      BUILT_IN.put(name, Library.of(name, null, Map.of()));
    }
  }

  private final Map<String, Library> byCommand = new HashMap<>();
  private final List<String> agendaCommands = new ArrayList<>(List.of(Library.AGENDA));

  CommandTable(List<Braces> candidates, DiagnosticCollector problems) {
    for (Braces braces : candidates) {
      boolean paired =
          braces.shape() == Braces.Shape.WHOLE || braces.shape() == Braces.Shape.NO_DOLLAR;
      if (paired && braces.inside().stripLeading().startsWith("use")) {
        declare(braces, problems);
      }
    }
  }

  @Nullable Library find(String command) {
    Library declared = byCommand.get(command);
    return declared != null ? declared : BUILT_IN.get(command);
  }

  /** The commands that stand for the agenda, the file's own aliases last. */
  List<String> agendaCommands() {
    return agendaCommands;
  }

  private void declare(Braces braces, DiagnosticCollector problems) {
    String text = Strings.squeeze(braces.inside());
    Declaration use = Declaration.of(text);
    if (use == null) {
      if (text.endsWith(" mdexpr") || text.contains("](")) {
        problems.error(
            braces.insideStart(), "write it as {use [alias](url) with key=value mdexpr}$");
      }
      return;
    }
    String alias = use.alias();
    Library library = use.library();
    Library earlier = byCommand.put(alias, library);
    if (earlier != null && !earlier.equals(library)) {
      problems.warning(
          braces.insideStart(),
          "this use replaces an earlier one of "
              + Strings.shorten(alias, 40)
              + " in the whole file");
    }
    if (library.name().equals(Library.AGENDA) && agendaCommands.size() < SUGGESTED_ALIASES) {
      agendaCommands.add(alias);
    }
  }

  /** A {@code use} expression with the content {@code text}. */
  private record Declaration(String text, String alias, Library library) {
    /** The declaration parsed last, kept because the files of a repository mostly repeat one. */
    private static volatile @Nullable Declaration last;

    static final Pattern FORM =
        Pattern.compile(
            "use ?\\[([^\\]]+)\\] ?\\(([^)]*)\\)(?: with\\b)?(.*?)(?: mdexpr)?", Pattern.DOTALL);

    static final Pattern SEGMENT =
        Pattern.compile("(?:^|/)mdexpr-([a-z]+)(?:\\.git)?/?(?:[#?> ]|$)");

    static @Nullable Declaration of(String text) {
      Declaration use = last;
      if (use == null || !use.text.equals(text)) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
          return null;
        }
        String alias = form.group(1).strip();
        String url = form.group(2).strip();
        use =
            new Declaration(
                text,
                alias,
                Library.of(builtInAt(url).orElse(alias), url, Library.options(form.group(3))));
        last = use;
      }
      return use;
    }

    static Optional<String> builtInAt(String url) {
      Matcher segment = SEGMENT.matcher(url);
      return segment.find() && Library.BUILT_IN.contains(segment.group(1))
          ? Optional.of(segment.group(1))
          : Optional.empty();
    }
  }
}
