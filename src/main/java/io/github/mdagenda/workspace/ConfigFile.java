package io.github.mdagenda.workspace;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import io.github.mdagenda.outline.States;
import io.github.mdagenda.text.RelativePaths;
import io.github.mdagenda.text.SourceFile;
import io.github.mdagenda.text.Spelling;
import io.github.mdagenda.text.UsageException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one TOML file: mdagenda's keys, or corgi's {@code [corgi]} and {@code [org]} tables. */
final class ConfigFile {
  private static final List<String> SKIPS = List.of("skip-entry-if", "skip-subtree-if");
  private static final String EDITOR = "default-editor";
  private static final String NOTES = "default-notes-file";
  private static final String KEYWORDS = "todo-keywords";

  private final String name;
  private final Origin origin;
  private final Map<Setting, String> values = new EnumMap<>(Setting.class);
  private final Map<String, Map<String, List<String>>> views = new TreeMap<>();
  private final Map<String, List<String>> skips = new TreeMap<>();
  private @Nullable String editor;
  private @Nullable String notesFile;
  private @Nullable States keywords;

  /**
   * Whose file it is.
   *
   * @param trusted the user's own; a repository's may name no program and no file outside it
   * @param base the folder that its paths are relative to, seen from where the command runs
   * @param home what {@code ~} stands for
   */
  record Origin(boolean trusted, String base, String home) {}

  private ConfigFile(String name, Origin origin) {
    this.name = name;
    this.origin = origin;
  }

  static Configuration parse(SourceFile source, Origin origin) {
    ConfigFile file = new ConfigFile(source.path(), origin);
    try {
      new TomlMapper()
          .readTree(source.text())
          .properties()
          .forEach(entry -> file.accept(entry.getKey(), entry.getValue()));
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new UsageException(
          source.path()
              + (at == null ? "" : ":" + at.getLineNr() + ":" + at.getColumnNr())
              + ": not valid TOML: "
              + e.getOriginalMessage(),
          e);
    }
    if (file.notesFile != null && file.values.containsKey(Setting.FILES)) {
      file.values.merge(Setting.FILES, file.notesFile, (files, notes) -> files + "\n" + notes);
    }
    Settings settings = Settings.of(file.values, setting -> file.name + ": " + setting.key());
    return new Configuration(
        settings, file.views, file.skips, file.editor, file.notesFile, file.keywords);
  }

  private void accept(String key, JsonNode value) {
    if (value.isObject() && (key.equals("corgi") || key.equals("org"))) {
      value.properties().forEach(entry -> acceptCorgi(entry.getKey(), entry.getValue()));
    } else if (value.isObject() && key.equals("views")) {
      value.properties().forEach(entry -> view(entry.getKey(), entry.getValue()));
    } else if (SKIPS.contains(key)) {
      skips.put(key, strings(key, value));
    } else {
      switch (key) {
        case EDITOR -> editor = program(key, value);
        case NOTES -> notesFile = path(key, String.join("", strings(key, value)));
        case KEYWORDS -> keywords = States.of(strings(key, value));
        default -> setting(key, value);
      }
    }
  }

  /** corgi has more keys than these, and they are its business. */
  private void acceptCorgi(String key, JsonNode value) {
    switch (key) {
      case "default_editor", "default_notes_file", "todo_keywords" ->
          accept(key.replace('_', '-'), value);
      case "agenda_files" -> accept(Setting.FILES.key(), value);
      default -> {}
    }
  }

  private void view(String view, JsonNode table) {
    if (view.equals("show") && !table.isObject()) {
      setting(Setting.VIEWS.key(), table);
    } else if (table.isObject()) {
      Map<String, List<String>> keys = new LinkedHashMap<>();
      table
          .properties()
          .forEach(
              entry ->
                  keys.put(
                      entry.getKey(),
                      strings("views." + view + "." + entry.getKey(), entry.getValue())));
      views.put(view, keys);
    } else {
      throw refusal("views." + view + " accepts a table, written [views." + view + "]");
    }
  }

  private void setting(String key, JsonNode value) {
    Setting setting =
        Arrays.stream(Setting.values())
            .filter(known -> known.key().equals(key))
            .findFirst()
            .orElseThrow(() -> unknown(key));
    if (value.isObject() || (value.isArray() && !setting.type().isList())) {
      throw refusal(key + " accepts " + setting.type().accepts());
    }
    String text = String.join("\n", strings(key, value));
    if (setting.type().form() == Type.Form.LINES) {
      text =
          setting.type().split(text).stream().map(line -> path(key, line)).collect(joining("\n"));
    }
    values.put(setting, text);
  }

  private List<String> strings(String key, JsonNode value) {
    List<String> strings = new ArrayList<>();
    for (JsonNode element : value.isArray() ? value : List.of(value)) {
      if (element.isArray() && SKIPS.stream().anyMatch(key::endsWith)) {
        // Emacs' way to list keywords: ["todo", ["NEXT", "WAIT"]].
        strings.add(String.join("|", strings(key, element)));
      } else if (element.isContainerNode()) {
        throw refusal(key + " accepts a string or a list of strings");
      } else {
        strings.add(element.asText());
      }
    }
    return strings;
  }

  private String program(String key, JsonNode value) {
    if (!origin.trusted()) {
      throw refusal(key + " names a program, which only your own configuration may do");
    }
    return String.join(" ", strings(key, value));
  }

  private String path(String key, String path) {
    if (origin.trusted()) {
      return path.equals("~") || path.startsWith("~/") ? origin.home() + path.substring(1) : path;
    }
    String normal = RelativePaths.normalize(path);
    if (path.startsWith("~") || (!normal.isEmpty() && FileTree.isOffLimits(normal))) {
      throw refusal(key + " accepts paths inside the repository, not \"" + path + "\"");
    }
    return RelativePaths.join(origin.base(), path);
  }

  private UsageException unknown(String key) {
    if (key.equals("token") || key.equals("config")) {
      return refusal(key + " cannot be set in a file; give it as an input or in the shell");
    }
    List<String> known =
        Stream.concat(
                Arrays.stream(Setting.values()).map(Setting::key),
                Stream.concat(SKIPS.stream(), Stream.of(EDITOR, NOTES, KEYWORDS)))
            .toList();
    return refusal(
        "unknown key "
            + key
            + Spelling.suggestion(key, known)
            + " (the keys are "
            + String.join(", ", known)
            + ")");
  }

  private UsageException refusal(String message) {
    return new UsageException(name + ": " + message);
  }
}
