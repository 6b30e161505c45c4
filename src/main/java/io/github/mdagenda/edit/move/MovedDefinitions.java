package io.github.mdagenda.edit.move;

import static java.util.stream.Collectors.joining;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.edit.move.References.Definition;
import io.github.mdagenda.edit.move.References.Kind;
import io.github.mdagenda.edit.move.References.Name;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Decides which definitions stay, go or are copied when a part of a file moves to another. */
final class MovedDefinitions {
  private final SourceFile source;
  private final Range moved;
  private final Document target;
  private final Function<SourceFile, Document> reader;
  private final References references;
  private final Map<Name, List<Definition>> inTarget;
  private final Set<Name> neededByRest;
  private final Set<Name> neededByMoved;
  private final Map<Name, String> kept = new LinkedHashMap<>();
  private final Map<Name, String> copied = new LinkedHashMap<>();
  private final List<Range> dropped = new ArrayList<>();

  /**
   * Plans the move of {@code moved} from {@code document} to {@code target}.
   *
   * @throws UsageException if the two give one link or footnote different meanings
   */
  MovedDefinitions(
      Document document,
      Range moved,
      Document target,
      Relocation relocation,
      Function<SourceFile, Document> reader) {
    this.source = document.source();
    this.moved = moved;
    this.target = target;
    this.reader = reader;
    this.references = References.in(document, relocation);
    this.inTarget = References.in(target, relocation).byName();
    this.neededByRest = references.neededAt(offset -> !moved.contains(offset));
    List<Range> staying =
        references.definitions().stream().filter(this::stays).map(Definition::range).toList();
    this.neededByMoved =
        references.neededAt(
            offset ->
                moved.contains(offset)
                    && staying.stream().noneMatch(range -> range.contains(offset)));
    references.byName().forEach(this::place);
  }

  /** The edits to the relative paths of the moving text. */
  List<Edit> newPaths() {
    return relocatedIn(moved);
  }

  /** The edits that make the moving text fit its new file. */
  List<Edit> edits() {
    List<Edit> edits = new ArrayList<>(newPaths());
    edits.removeIf(edit -> dropped.stream().anyMatch(range -> range.contains(edit.range())));
    dropped.stream().map(this::withSpareBlankLine).map(Edit::delete).forEach(edits::add);
    return edits;
  }

  /** Dropped lines take the blank line below them along, if there is one above them too. */
  private Range withSpareBlankLine(Range range) {
    int below = source.lineOf(range.end());
    int above = source.lineOf(range.start()) - 1;
    while (above > 0 && isDropped(source.lineStart(above))) {
      above--;
    }
    boolean spare =
        source.lineStart(below) == range.end()
            && source.line(below).isBlank()
            && above > 0
            && source.line(above).isBlank();
    return spare ? new Range(range.start(), source.lineStart(below + 1)) : range;
  }

  private boolean isDropped(int offset) {
    return dropped.stream().anyMatch(range -> range.contains(offset));
  }

  /** The lines to put back at the end of the file that the text leaves. */
  String kept() {
    return lines(kept);
  }

  /** The lines to add at the end of the file that the text joins. */
  String copied() {
    return lines(copied);
  }

  private boolean stays(Definition definition) {
    return moved.contains(definition.range().start())
        && (definition.name().kind() == Kind.SETTING || neededByRest.contains(definition.name()));
  }

  private void place(Name name, List<Definition> definitions) {
    List<Definition> staying = definitions.stream().filter(this::stays).toList();
    if (!staying.isEmpty()) {
      kept.put(name, text(staying, source::text));
    }
    // A definition that nothing else needs moves as it stands, with the text around it.
    boolean travels = staying.isEmpty() && moved.contains(definitions.get(0).range().start());
    boolean wanted = travels || neededByMoved.contains(name);
    String text = text(definitions, this::relocated);
    List<Definition> theirs = inTarget.get(name);
    if (wanted && theirs != null && name.kind() != Kind.SETTING) {
      requireSame(name, text, theirs);
    }
    if (wanted
        && !travels
        && theirs == null
        && (name.kind() != Kind.SETTING || leavesTargetsTasks(text))) {
      copied.put(name, text);
    }
    if (!travels || theirs != null) {
      definitions.stream()
          .map(Definition::range)
          .filter(range -> moved.contains(range.start()))
          .forEach(this::drop);
    }
  }

  private void requireSame(Name name, String text, List<Definition> theirs) {
    if (!meaning(text).equals(meaning(text(theirs, target.source()::text)))) {
      throw new UsageException(
          "nothing was moved, because %s:%d gives the %s \"%s\" another meaning; rename it in one of the files"
              .formatted(
                  target.path(),
                  target.source().lineOf(theirs.get(0).range().start()),
                  name.kind().name().toLowerCase(Locale.ROOT),
                  name.label()));
    }
  }

  private static String meaning(String definition) {
    return Strings.squeeze(definition.substring(definition.indexOf(']') + 1));
  }

  /** A setting holds for a whole file, so it must not change the tasks that are there already. */
  private boolean leavesTargetsTasks(String setting) {
    return tasks(target.source().text() + "\n\n" + setting + "\n")
        .equals(tasks(target.source().text()));
  }

  private List<String> tasks(String text) {
    return reader.apply(SourceFile.of(target.path(), text)).tasks().stream()
        .map(task -> task.status() + " " + task.state() + " " + task.title())
        .toList();
  }

  /** Takes a definition out of the moving text, and its lines if it has them to itself. */
  private void drop(Range range) {
    int first = source.lineOf(range.start());
    Range lines =
        new Range(source.lineStart(first), source.lineStart(source.lineOf(range.end()) + 1));
    boolean alone =
        lines.start() > moved.start()
            && source
                .text(lines)
                .strip()
                .replaceFirst("^[-+*] +", "")
                .equals(source.text(range).strip());
    Range gone = alone ? lines : range;
    if (dropped.stream().noneMatch(other -> other.contains(gone))) {
      dropped.removeIf(gone::contains);
      dropped.add(gone);
    }
  }

  private List<Edit> relocatedIn(Range range) {
    return references.relocated().stream().filter(edit -> range.contains(edit.range())).toList();
  }

  private String relocated(Range range) {
    return Edit.apply(source.text().substring(0, range.end()), relocatedIn(range))
        .substring(range.start());
  }

  private static String text(List<Definition> definitions, Function<Range, String> written) {
    return definitions.stream()
        .map(definition -> written.apply(definition.range()).strip())
        .collect(joining("\n"));
  }

  /** Each kind makes a paragraph, so that none is read as the continuation of another. */
  private static String lines(Map<Name, String> definitions) {
    Map<Kind, String> paragraphs = new EnumMap<>(Kind.class);
    Set<String> written = new HashSet<>();
    definitions.forEach(
        (name, text) -> {
          // Several use expressions can share one HTML block, which only a blank line ends.
          if (written.add(text)) {
            paragraphs.merge(
                name.kind(),
                text,
                (above, below) -> above + (above.endsWith(">") ? "\n\n" : "\n") + below);
          }
        });
    return String.join("\n\n", paragraphs.values());
  }
}
