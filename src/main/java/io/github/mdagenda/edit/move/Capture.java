package io.github.mdagenda.edit.move;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.StateKeywords;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.UnencodableException;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import io.github.mdagenda.format.markdown.expression.Expression;
import io.github.mdagenda.format.org.Headline;
import io.github.mdagenda.format.org.OrgDocument;
import io.github.mdagenda.format.org.OrgTimestamp;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A new task for a notes file. Write it with {@link #linesFor}, then add it with {@link #append}.
 *
 * @param note its title, and on further lines its text
 * @param reminder Org's SCHEDULED, as {@code 2026-02-10} or {@code 2026-02-10 09:00}; empty for
 *     none
 * @param deadline in the same form
 */
public record Capture(String note, String reminder, String deadline, List<String> labels) {
  private static final Pattern BULLET = Pattern.compile("(?:[-+*]|\\d+[.)]) .*");
  private static final Pattern HEADING = Pattern.compile("#{1,6} .*");

  /** The notes file with the task, which starts on {@code line}. */
  public record Result(Document notes, int line) {}

  /** The task in the syntax of {@code notes}. What the note already writes in it is kept. */
  public String linesFor(Document notes, Function<SourceFile, Document> reader) {
    List<String> lines = note.strip().lines().toList();
    String title = lines.isEmpty() ? "" : lines.get(0);
    List<String> text = lines.isEmpty() ? lines : lines.subList(1, lines.size());
    List<String> task =
        notes instanceof OrgDocument org
            ? org(org, title, text)
            : markdown(notes, title, text, reader);
    return String.join("\n", task) + "\n";
  }

  /**
   * Adds {@code lines} at the end of {@code notes}.
   *
   * @throws UsageException if they would become part of something else there
   */
  public static Result append(Document notes, String lines, Function<SourceFile, Document> reader)
      throws UnencodableException {
    Insertion insertion =
        Insertion.last(
            notes,
            null,
            lines,
            notes instanceof MarkdownDocument && BULLET.matcher(lines).lookingAt());
    Document grown = Refile.edited(notes, insertion.edit(), reader);
    if (Refile.startingOn(grown, insertion.line()).isEmpty()) {
      throw new UsageException(
          "nothing was captured, because the end of "
              + notes.path()
              + " would hide it; look for a code block or comment that is not closed");
    }
    return new Result(grown, insertion.line());
  }

  private List<String> org(OrgDocument notes, String title, List<String> text) {
    String headline = title;
    if (Headline.levelOf(SourceFile.of("", title), 1) == 0) {
      List<String> open = notes.keywords().states().open();
      boolean stated = notes.keywords().contains(title.split(" ", 2)[0]);
      headline = "* " + (stated || open.isEmpty() ? "" : open.get(0) + " ") + title;
    }
    List<String> lines = new ArrayList<>(List.of(tagged(notes, headline)));
    String planning = (stamp("SCHEDULED", reminder) + " " + stamp("DEADLINE", deadline)).strip();
    if (!planning.isEmpty()) {
      lines.add(planning);
    }
    lines.addAll(text);
    return lines;
  }

  private String tagged(OrgDocument notes, String headline) {
    for (String label : labels) {
      if (!label.codePoints().allMatch(Headline::isTagCharacter)) {
        throw new UsageException(
            "an Org tag holds letters, digits and _@#%, so \"" + label + "\" cannot be one");
      }
    }
    boolean hasTags =
        !Headline.parse(SourceFile.of("", headline), 1, notes.keywords()).tags().isEmpty();
    return labels.isEmpty()
        ? headline
        : (hasTags ? headline.stripTrailing() : headline + " :") + String.join(":", labels) + ":";
  }

  private static String stamp(String keyword, String when) {
    int day = "2026-02-10".length();
    return when.isEmpty()
        ? ""
        : keyword
            + ": <"
            + OrgTimestamp.format(LocalDate.parse(when.substring(0, day)))
            + when.substring(day)
            + ">";
  }

  private List<String> markdown(
      Document notes, String title, List<String> text, Function<SourceFile, Document> reader) {
    boolean marked = BULLET.matcher(title).matches() || HEADING.matcher(title).matches();
    StateKeywords states = states(notes, reader);
    String word = title.split(" ", 2)[0];
    boolean stated = states.all().contains(word) && !word.equals(title);
    String state = stated ? word : states.open().get(0);
    String first =
        marked
            ? title
            : (states.done().contains(state) ? "- [x] " : "- [ ] ")
                + (stated ? title.substring(word.length() + 1) : title);
    List<String> lines = new ArrayList<>(List.of(first));
    text.forEach(line -> lines.add(marked || line.isBlank() ? line : "  " + line));
    List<String> arguments = arguments();
    if (reader.apply(SourceFile.of(notes.path(), String.join("\n", lines))).tasks().isEmpty()) {
      arguments.add(0, state);
      lines.set(0, first + " {" + String.join(" ", arguments) + " agenda}$");
    } else if (!arguments.isEmpty()) {
      throw new UsageException(
          "the note is a task already; write its dates and labels into it, not as options");
    }
    return lines;
  }

  private List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    arguments.add(reminder.isEmpty() ? "" : "<" + reminder + ">");
    arguments.add(deadline.isEmpty() ? "" : "**<" + deadline + ">**");
    arguments.removeIf(String::isEmpty);
    for (String label : labels) {
      if (label.chars().anyMatch(c -> c < ' ' || "*{}`".indexOf(c) >= 0)) {
        throw new UsageException("a label cannot hold *, ` or a brace, as \"" + label + "\" does");
      }
      arguments.add("*" + label + "*");
    }
    return arguments;
  }

  /** The states that a task at the end of {@code notes} can have, which only the reader knows. */
  private static StateKeywords states(Document notes, Function<SourceFile, Document> reader) {
    Document trial =
        reader.apply(
            SourceFile.of(notes.path(), notes.source().text() + "\n\n- trial {*label* agenda}$"));
    List<Expression> all =
        trial instanceof MarkdownDocument markdown ? markdown.expressions() : List.of();
    return all.isEmpty() ? StateKeywords.MARKDOWN : all.get(all.size() - 1).library().states();
  }
}
