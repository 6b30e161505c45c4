package io.github.mdagenda.bot.post;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Gfm;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.Note;
import io.github.mdagenda.format.Phrase;
import io.github.mdagenda.format.Prose;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The titles and notes of one revision, as Markdown that keeps their code, emphasis and links. It
 * mentions nobody, refers to no issue, loads no image, and holds no marker or tick box.
 */
public final class RichText {
  private static final int LONGEST_TITLE = 300;

  /** Notes are cut at this many characters as they are written, or at {@link #MOST_NOTES}. */
  private static final int LONGEST_NOTES = 3000;

  private static final int MOST_NOTES = 40;

  /** Escapes and addresses make notes longer, so their Markdown has a bound of its own. */
  private static final int MOST_NOTE_BYTES = 20_000;

  private final Documents documents;
  private final LineLinks links;
  private final LinkTargets targets;
  private final IdentityHashMap<Document, Prose> prose = new IdentityHashMap<>();

  public RichText(Documents documents, LineLinks links) {
    this.documents = documents;
    this.links = links;
    this.targets = new LinkTargets(documents, links);
  }

  /** For an issue's title: one line with no markup but code spans, and never empty. */
  public static String plainTitle(Task task) {
    String title =
        new PhraseLine(Prose.phrases(task.file(), task.title()), Integer.MAX_VALUE).textWithCode();
    return title.isEmpty() ? untitled(task) : title;
  }

  /** The words of a {@code line} of {@code file}, with no markup at all. They are not escaped. */
  public static String words(String file, String line) {
    return new PhraseLine(Prose.phrases(file, line), Integer.MAX_VALUE).text();
  }

  public LineLinks links() {
    return links;
  }

  /** One line, and never empty. It may hold links, so it cannot be the text of one. */
  public String title(Task task) {
    return new PhraseLine(phrases(task), LONGEST_TITLE).markdown();
  }

  /** One line, which is empty if the node has no words. */
  public String title(Document document, Node node) {
    return new PhraseLine(phrases(document, node.title()), LONGEST_TITLE).markdown();
  }

  /** Whether the {@link #title} has a link, which the {@link #plainTitle} loses. */
  public boolean hasLinks(Task task) {
    return new PhraseLine(phrases(task), LONGEST_TITLE).hasLinks();
  }

  /** The title as a link to its line. One that has links of its own is followed by that link. */
  public String linkedTitle(Task task) {
    return linked(task, phrases(task), links.to(task.file(), task.line()));
  }

  /** As {@link #linkedTitle(Task)}, for an entry that may be from another repository. */
  String linkedTitle(Entry entry) {
    Task task = entry.task();
    return entry.origin() == null
        ? linkedTitle(task)
        : linked(task, orUntitled(task, unlinked(task)), links.to(entry));
  }

  /**
   * Paragraphs, lists and code blocks; empty if there are none. A last line says if they were cut.
   */
  public String notes(Task task) {
    Document document =
        documents.find(task.file()).filter(found -> found.tasks().contains(task)).orElse(null);
    if (document == null) {
      return "";
    }
    List<Note> notes = prose(document).notes(task);
    StringBuilder page = new StringBuilder();
    int room = LONGEST_NOTES;
    int depth = -1;
    int shown = 0;
    for (; shown < Math.min(notes.size(), MOST_NOTES) && room > 1; shown++) {
      Note note = notes.get(shown);
      String block = block(document, note.kind(), Strings.shorten(note.text(), room));
      if ((page + block).getBytes(UTF_8).length > MOST_NOTE_BYTES) {
        break;
      }
      room -= note.text().length();
      if (!block.isEmpty()) {
        boolean isItem = note.kind() == Note.Kind.ITEM;
        page.append(isItem && depth >= 0 ? "\n" : "\n\n");
        depth = isItem ? Math.min(note.depth(), depth + 1) : -1;
        // A list of dashes that follows, such as that of the sub-tasks, stays a list of its own.
        page.append(isItem ? "  ".repeat(depth) + "* " : "").append(block);
      }
    }
    boolean isCut = shown < notes.size() || room < 0;
    return page.append(isCut ? "\n\n_The notes were cut here. The rest is in the file._" : "")
        .toString()
        .strip();
  }

  private String block(Document document, Note.Kind kind, String text) {
    if (kind == Note.Kind.CODE) {
      return text.isBlank() ? "" : Gfm.codeBlock(text);
    }
    return new PhraseLine(phrases(document, text), LONGEST_NOTES).markdown();
  }

  private static String linked(Task task, List<Phrase> phrases, @Nullable String url) {
    PhraseLine title = new PhraseLine(phrases, LONGEST_TITLE);
    if (url == null) {
      return title.markdown();
    }
    return title.hasLinks()
        ? title.markdown() + " (" + Phrases.link(task.file(), url) + ")"
        : new PhraseLine(
                phrases.stream().map(phrase -> phrase.linkedTo(url)).toList(), LONGEST_TITLE)
            .markdown();
  }

  private List<Phrase> phrases(Task task) {
    return orUntitled(
        task,
        documents
            .find(task.file())
            .map(document -> resolved(document, prose(document).title(task)))
            .orElseGet(() -> unlinked(task)));
  }

  private List<Phrase> phrases(Document document, String line) {
    return resolved(document, prose(document).phrases(line));
  }

  private List<Phrase> resolved(Document document, List<Phrase> phrases) {
    return phrases.stream()
        .map(phrase -> phrase.linkedTo(targets.of(document.path(), phrase.target())))
        .toList();
  }

  private Prose prose(Document document) {
    return prose.computeIfAbsent(document, Prose::new);
  }

  private static List<Phrase> unlinked(Task task) {
    return Prose.phrases(task.file(), task.title()).stream()
        .map(phrase -> phrase.linkedTo(""))
        .toList();
  }

  private static List<Phrase> orUntitled(Task task, List<Phrase> title) {
    return new PhraseLine(title, LONGEST_TITLE).text().isEmpty()
        ? List.of(new Phrase(untitled(task), Set.of(), ""))
        : title;
  }

  private static String untitled(Task task) {
    return Strings.printable("Untitled task in " + task.file());
  }
}
