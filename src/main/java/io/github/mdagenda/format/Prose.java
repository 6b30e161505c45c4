package io.github.mdagenda.format;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.markdown.CommonMarkParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.parser.beta.LinkInfo;
import org.jspecify.annotations.Nullable;

/** Reads what one document's titles and notes say, whichever markup they are written in. */
public final class Prose {
  private static final MarkdownPhrases WITHOUT_DOCUMENT = new MarkdownPhrases(Prose::guess);

  private final Document document;
  private final MarkdownPhrases markdown = new MarkdownPhrases(this::definition);
  private @Nullable Map<String, String> definitions;
  private @Nullable NoteFinder notes;

  public Prose(Document document) {
    this.document = document;
  }

  /** A line of {@code file} when its document is not at hand. Links by reference lead nowhere. */
  public static List<Phrase> phrases(String file, String line) {
    return read(file, line, WITHOUT_DOCUMENT);
  }

  /** A title or a note of this document. */
  public List<Phrase> phrases(String line) {
    return read(document.path(), line, markdown);
  }

  /** The title of {@code task}. A plain date's has only the words, so its line lends the markup. */
  public List<Phrase> title(Task task) {
    List<Phrase> title = new ArrayList<>(phrases(task.title()));
    if (task.notation().isInferred()) {
      phrases(document.source().line(task.line())).stream()
          .filter(phrase -> !isBare(phrase) && phrase.text().strip().length() > 1)
          .forEach(marked -> markUp(title, marked));
    }
    return title;
  }

  private static void markUp(List<Phrase> title, Phrase marked) {
    for (int i = 0; i < title.size(); i++) {
      String text = title.get(i).text();
      int start = isBare(title.get(i)) ? text.indexOf(marked.text()) : -1;
      if (start >= 0) {
        title.remove(i);
        title.addAll(
            i,
            Stream.of(
                    new Phrase(text.substring(0, start), Set.of(), ""),
                    marked,
                    new Phrase(text.substring(start + marked.text().length()), Set.of(), ""))
                .filter(part -> !part.text().isEmpty())
                .toList());
        return;
      }
    }
  }

  private static boolean isBare(Phrase phrase) {
    return phrase.equals(new Phrase(phrase.text(), Set.of(), ""));
  }

  /** The notes of {@code task}, which must be one of the document's. */
  public List<Note> notes(Task task) {
    if (notes == null) {
      notes = new NoteFinder(document);
    }
    return notes.of(task);
  }

  private static List<Phrase> read(String file, String line, MarkdownPhrases markdown) {
    String text = Strings.printable(line);
    return DocumentReaders.isOrg(file) ? OrgPhrases.read(text) : markdown.read(text);
  }

  /**
   * {@code see [the guide][1]} looks like a link, and {@code [WIP][api]} and {@code a[i][j]} do
   * not.
   */
  private static @Nullable String guess(LinkInfo link, String text) {
    String label = link.label();
    if (label == null) {
      return null;
    }
    String before =
        link.openingBracket().getPrevious() instanceof org.commonmark.node.Text earlier
            ? earlier.getLiteral()
            : " ";
    boolean isIndex =
        !before.isEmpty() && Character.isLetterOrDigit(before.charAt(before.length() - 1));
    boolean isTag = before.equals("\u00a0") && !text.contains(" ") && !label.matches("\\d*");
    return isIndex || isTag ? null : "";
  }

  private @Nullable String definition(LinkInfo link, String text) {
    if (definitions == null) {
      definitions = definitionsIn(document.source());
    }
    String label = link.label();
    return definitions.get(key(label == null || label.isEmpty() ? text : label));
  }

  private static Map<String, String> definitionsIn(SourceFile source) {
    Map<String, String> targets = new HashMap<>();
    if (source.text().contains("]:")) {
      for (var node : CommonMarkParser.flatten(CommonMarkParser.parse(source, source.text()))) {
        if (node instanceof LinkReferenceDefinition definition) {
          targets.putIfAbsent(key(definition.getLabel()), definition.getDestination());
        }
      }
    }
    return targets;
  }

  private static String key(String label) {
    return Strings.squeeze(label).toLowerCase(Locale.ROOT);
  }
}
