package io.github.mdagenda.bot.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The repository's files, read and edited as plain text. An entry is a task with all that stands
 * below it. A repeat has several entries where finishing it leaves a ticked copy behind.
 */
final class TaskFiles {
  static final List<String> MARKDOWN = List.of("README.md", "docs/plan.md", "TODO.md");
  private static final List<String> ORG = List.of("todo.org", "docs/work.org");
  private static final String MARKDOWN_LANDMARK = "- [ ] Plain\n";
  private static final String ORG_LANDMARK = "* Plain\n";
  private static final Pattern MARKDOWN_ENTRY = Pattern.compile("(?m)^- .*\n(?: .*\n)*");
  private static final Pattern ORG_ENTRY = Pattern.compile("(?m)^\\* .*\n(?:(?!\\* ).*\n)*");
  private static final Pattern DATE =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?: (?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)\\b)?");
  private static final Pattern DONE_THROUGH = Pattern.compile("done=([\\d-]{10})");

  private final HostedRepository repository;

  private final UnaryOperator<String> reader;

  TaskFiles(HostedRepository repository) {
    this(repository, repository::file);
  }

  private TaskFiles(HostedRepository repository, UnaryOperator<String> reader) {
    this.repository = repository;
    this.reader = reader;
  }

  /** For reading the files as they would be if the bot's pull request were merged. */
  TaskFiles proposed() {
    return new TaskFiles(repository, repository::proposedFile);
  }

  /** The number of the line on which the task starts. */
  long line(Chore chore) {
    String text = reader.apply(chore.file);
    return text.substring(0, text.indexOf(current(chore))).lines().count() + 1;
  }

  static List<String> pathsFor(TaskWriter writer) {
    return writer == TaskWriter.ORG ? ORG : MARKDOWN;
  }

  void create() {
    Map<String, String> files = new HashMap<>();
    MARKDOWN.forEach(
        path -> files.put(path, "# First\n{0/0 todo}$\n\n" + MARKDOWN_LANDMARK + "\n# Second\n\n"));
    ORG.forEach(path -> files.put(path, "#+TITLE: Chores\n" + ORG_LANDMARK));
    repository.push(files);
  }

  List<String> entries(Chore chore) {
    return (chore.writer == TaskWriter.ORG ? ORG_ENTRY : MARKDOWN_ENTRY)
        .matcher(reader.apply(chore.file))
        .results()
        .map(MatchResult::group)
        .filter(entry -> entry.contains(chore.noun))
        .toList();
  }

  /** The open entry or, if there is none, the first. */
  String current(Chore chore) {
    List<String> entries = entries(chore);
    assertThat(entries).as("entries of %s in %s", chore, chore.file).isNotEmpty();
    return entries.stream()
        .filter(entry -> !chore.writer.isDone(entry))
        .findFirst()
        .orElse(entries.get(0));
  }

  /** What the file says now, which the checks compare with the model. */
  Chore.Stage stage(Chore chore) {
    String entry = current(chore);
    Matcher through = DONE_THROUGH.matcher(entry);
    return new Chore.Stage(
        chore.writer.isDone(entry),
        DATE.matcher(entry)
            .results()
            .limit(chore.stage.dates().size())
            .map(date -> LocalDate.parse(date.group(1)))
            .toList(),
        through.find() ? LocalDate.parse(through.group(1)) : LocalDate.MIN);
  }

  void add(Chore chore, String entry, boolean atEnd) {
    repository.push(Map.of(chore.file, inserted(repository.file(chore.file), entry, atEnd)));
  }

  void replace(Chore chore, String old, String text) {
    String file = repository.file(chore.file);
    int at = file.indexOf(old);
    repository.push(
        Map.of(chore.file, file.substring(0, at) + text + file.substring(at + old.length())));
  }

  void remove(Chore chore) {
    repository.push(Map.of(chore.file, without(chore)));
  }

  void move(Chore chore, String target, boolean atEnd) {
    Map<String, String> files = new HashMap<>(Map.of(chore.file, without(chore)));
    String text = files.getOrDefault(target, repository.file(target));
    files.put(target, inserted(text, String.join("", entries(chore)), atEnd));
    repository.push(files);
  }

  /** The entry with the task's own dates moved, and those of its log left alone. */
  static String shifted(Chore chore, String entry, long days) {
    Matcher date = DATE.matcher(entry);
    StringBuilder text = new StringBuilder();
    for (int count = 0; count < chore.stage.dates().size() && date.find(); count++) {
      date.appendReplacement(
          text, chore.writer.date(LocalDate.parse(date.group(1)).plusDays(days)));
    }
    return date.appendTail(text).toString();
  }

  private String without(Chore chore) {
    String text = repository.file(chore.file);
    for (String entry : entries(chore)) {
      text = text.replaceFirst(Pattern.quote(entry), "");
    }
    return text;
  }

  private static String inserted(String text, String entries, boolean atEnd) {
    String landmark = text.contains(ORG_LANDMARK) ? ORG_LANDMARK : MARKDOWN_LANDMARK;
    return atEnd ? text + entries : text.replace(landmark, entries + landmark);
  }
}
