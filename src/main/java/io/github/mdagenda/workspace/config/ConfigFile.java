package io.github.mdagenda.workspace.config;

import io.github.mdagenda.core.task.StateKeywords;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.SpellingSuggester;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.workspace.files.FileSelection;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one TOML file: mdagenda's keys, or corgi's {@code [corgi]} and {@code [org]} tables. */
final class ConfigFile {
  private static final List<String> SKIPS = List.of("skip-entry-if", "skip-subtree-if");
  private static final String EDITOR = "default-editor";
  private static final String NOTES = "default-notes-file";
  private static final String KEYWORDS = "todo-keywords";
  private static final List<String> CORGI_KEYS =
      List.of("default_editor", "default_notes_file", "agenda_files", "todo_keywords");

  private final SourceFile source;
  private final ConfigScope scope;
  private final Map<Setting, String> values = new EnumMap<>(Setting.class);
  private final Map<String, Map<String, List<String>>> views = new TreeMap<>();
  private final Map<String, List<String>> skips = new TreeMap<>();
  private @Nullable String editor;
  private @Nullable String notesFile;
  private @Nullable StateKeywords keywords;

  /** Whether corgi's tables set the notes file, which corgi reads even when given no other file. */
  private boolean corgisNotes;

  private ConfigFile(SourceFile source, ConfigScope scope) {
    this.source = source;
    this.scope = scope;
  }

  static Configuration parse(SourceFile source, ConfigScope scope) throws IOException {
    ConfigFile file = new ConfigFile(source, scope);
    TomlValue.read(source).table().forEach(file::accept);
    if (file.notesFile != null
        && (file.corgisNotes || !file.values.getOrDefault(Setting.FILES, "").isEmpty())) {
      file.values.merge(Setting.FILES, file.notesFile, (files, notes) -> files + "\n" + notes);
    }
    Settings settings =
        Settings.of(file.values, setting -> file.place(setting.key()) + setting.key());
    return new Configuration(
        settings, file.views, file.skips, file.editor, file.notesFile, file.keywords);
  }

  private void accept(String key, TomlValue value) {
    if (value.isTable() && (key.equals("corgi") || key.equals("org"))) {
      value.table().forEach(this::acceptCorgi);
    } else if (value.isTable() && key.equals("views")) {
      value.table().forEach(this::view);
    } else if (SKIPS.contains(key)) {
      skips.put(key, strings(key, value));
    } else {
      switch (key) {
        case EDITOR, "default_editor" -> editor = program(key, value);
        case NOTES, "default_notes_file" -> notesFile = notes(key, value);
        case KEYWORDS, "todo_keywords" -> keywords = keywords(key, value);
        case "agenda_files" -> set(Setting.FILES, key, value);
        default -> set(setting(key), key, value);
      }
    }
  }

  /** Ignores corgi's other keys, unless one looks like a misspelling of a key that is read. */
  private void acceptCorgi(String key, TomlValue value) {
    if (CORGI_KEYS.contains(key)) {
      corgisNotes |= key.equals("default_notes_file");
      accept(key, value);
    } else if (SpellingSuggester.nearest(key, CORGI_KEYS).isPresent()) {
      throw new UsageException(
          place(key) + "unknown key " + key + SpellingSuggester.suggestion(key, CORGI_KEYS));
    }
  }

  private void view(String view, TomlValue table) {
    if (table.isTable()) {
      Map<String, List<String>> keys = new LinkedHashMap<>();
      table
          .table()
          .forEach((key, value) -> keys.put(key, strings("views." + view + "." + key, value)));
      views.put(view, keys);
    } else if (view.equals("show")) {
      set(Setting.VIEWS, view, table);
    } else {
      throw refusal("views." + view, "accepts a table, written [views." + view + "]");
    }
  }

  private Setting setting(String key) {
    List<String> known = new ArrayList<>();
    for (Setting setting : Setting.values()) {
      if (setting.key().equals(key)) {
        return setting;
      }
      known.add(setting.key());
    }
    if (key.equals("token") || key.equals("config")) {
      throw refusal(key, "cannot be set in a file; give it as an input or in the shell");
    }
    if (key.equals("notify-url") || key.equals("notify_url")) {
      throw refusal(
          key,
          "is a secret and cannot be set in a file; give it as an input or in MDAGENDA_NOTIFY_URL");
    }
    known.addAll(SKIPS);
    known.addAll(List.of(EDITOR, NOTES, KEYWORDS));
    throw new UsageException(
        place(key)
            + "unknown key "
            + key
            + SpellingSuggester.suggestion(key, known)
            + " (the keys are "
            + String.join(", ", known)
            + ")");
  }

  private void set(Setting setting, String key, TomlValue value) {
    if (value.isTable() || (value.isArray() && !setting.type().isList())) {
      throw refusal(key, "accepts " + setting.type().accepts());
    }
    String text = String.join("\n", strings(key, value));
    if (setting.type() == SettingType.PATHS) {
      List<String> paths = new ArrayList<>();
      for (String path : setting.type().split(text)) {
        paths.addAll(
            setting == Setting.EXCLUDE
                ? scope.exclusions(path)
                : List.of(scope.resolve(permitted(key, path))));
      }
      text = String.join("\n", paths);
    } else if (setting == Setting.CALENDAR_FILE) {
      text = permitted(key, text.strip());
    }
    values.put(setting, text);
  }

  private List<String> strings(String key, TomlValue value) {
    List<String> strings = new ArrayList<>();
    for (TomlValue element : value.isArray() ? value.array() : List.of(value)) {
      if (element.isArray() && SKIPS.contains(lastSegment(key))) {
        // Emacs' way to list keywords: ["todo", ["NEXT", "WAIT"]].
        strings.add(String.join("|", strings(key, element)));
      } else if (element.isArray() || element.isTable()) {
        throw refusal(key, "accepts a string or a list of strings");
      } else {
        strings.add(element.text());
      }
    }
    return strings;
  }

  private @Nullable String program(String key, TomlValue value) {
    if (!(scope instanceof ConfigScope.User)) {
      throw refusal(key, "names a program, which only your own configuration may do");
    }
    if (!value.isArray() && !value.isString()) {
      throw refusal(key, "accepts a command, as a string or a list of its words");
    }
    StringJoiner command = new StringJoiner(" ");
    for (String word : strings(key, value)) {
      command.add(
          value.isArray()
              ? "'" + word.replace("'", "'\\''").replace("{}", "'\"{}\"'") + "'"
              : word);
    }
    return command.toString().isBlank() ? null : command.toString();
  }

  private @Nullable String notes(String key, TomlValue value) {
    String path = value.text().strip();
    if (!value.isString() || path.lines().count() > 1) {
      throw refusal(key, "accepts the path of one file");
    }
    if (path.isEmpty()) {
      return null;
    }
    String resolved = scope.resolve(permitted(key, path));
    if (!(scope instanceof ConfigScope.User) && !FileSelection.isDocument(path)) {
      throw refusal(key, "accepts a Markdown or Org file, not \"" + path + "\"");
    }
    return resolved;
  }

  private StateKeywords keywords(String key, TomlValue value) {
    String words = Strings.squeeze(String.join(" ", strings(key, value)));
    if (words.replace("|", "").isBlank() || !(value.isArray() || value.isString())) {
      throw refusal(key, "accepts keywords such as [\"TODO\", \"WAIT\", \"|\", \"DONE\"]");
    }
    return StateKeywords.of(List.of(words.split(" ")));
  }

  private String permitted(String key, String path) {
    if (!scope.mayName(path)) {
      throw refusal(key, "accepts paths inside the repository, not \"" + path + "\"");
    }
    return path;
  }

  private UsageException refusal(String key, String problem) {
    return new UsageException(place(key) + key + " " + problem);
  }

  /** The file, and the line if just one sets {@code key}. The TOML parser keeps no lines. */
  private String place(String key) {
    Matcher assignment =
        Pattern.compile(
                "(?m)^[ \\t]*+\\[?\"?" + Pattern.quote(lastSegment(key)) + "\"?[ \\t]*+[=\\]]")
            .matcher(source.text());
    List<Integer> lines = assignment.results().map(found -> source.lineOf(found.start())).toList();
    return source.path() + (lines.size() == 1 ? ":" + lines.get(0) : "") + ": ";
  }

  private static String lastSegment(String key) {
    return key.substring(key.lastIndexOf('.') + 1);
  }
}
