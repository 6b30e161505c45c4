package io.github.mdagenda.edit.move;

import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.edit.move.References.Definition;
import io.github.mdagenda.edit.move.References.Kind;
import io.github.mdagenda.edit.move.References.Name;
import io.github.mdagenda.edit.move.References.NameUse;
import io.github.mdagenda.format.org.OrgDocument;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the links, footnotes and file-wide settings of an Org file. */
final class OrgReferences {
  private static final Name KEYWORDS = new Name(Kind.SETTING, "TODO");
  private static final Pattern SETTING =
      Pattern.compile(
          "(?i)[ \\t]*#\\+(?:(LINK|MACRO):\\s*(\\S+)|(?:SEQ_|TYP_)?"
              + "(TODO|PRIORITIES|STARTUP|FILETAGS|TAGS|PROPERTY|CATEGORY|ARCHIVE|TITLE|OPTIONS):)");
  private static final Pattern FOOTNOTE = Pattern.compile("\\[fn:([\\p{L}\\p{N}_-]+)\\]");
  private static final Pattern ABBREVIATION = Pattern.compile("\\[\\[([\\w-]+)[:\\]]");
  private static final Pattern MACRO = Pattern.compile("\\{\\{\\{([\\w-]+)");
  private static final Pattern HEADLINE = Pattern.compile("\\*+ ");

  /** A path is in the one group that matched. Code and verbatim text match with none. */
  private static final Pattern PATH =
      Pattern.compile(
          "(?<![^\\s(])(?:=\\S[^=]*+=|~\\S[^~]*+~)"
              + "|\\[\\[file:((?:[^\\]:]|:(?!:))++)|\\[\\[(\\.\\.?/(?:[^\\]:]|:(?!:))*+)"
              + "|(?<![^\\s(<\\[])file:([^\\s:()<>\\[\\]]++)"
              + "|^[ \\t]*#\\+(?i:INCLUDE|SETUPFILE):\\s*+(?:\"([^\":]++)|([^\\s:\"]++)(?!:/))");

  private final SourceFile source;
  private final Relocation relocation;
  private final List<Definition> definitions = new ArrayList<>();
  private final List<NameUse> uses = new ArrayList<>();
  private final List<Edit> relocated = new ArrayList<>();

  private OrgReferences(SourceFile source, Relocation relocation) {
    this.source = source;
    this.relocation = relocation;
  }

  static References in(OrgDocument document, Relocation relocation) {
    SourceFile source = document.source();
    OrgReferences found = new OrgReferences(source, relocation);
    for (int line = 1; line <= source.lineCount(); line++) {
      if (!document.blocks().isVerbatim(line)) {
        found.readDefinition(line);
        found.readUses(line);
        found.readPaths(line);
      }
    }
    for (Task task : document.tasks()) {
      if (!task.state().isEmpty()) {
        found.uses.add(new NameUse(KEYWORDS, source.lineStart(task.line())));
      }
    }
    return new References(found.definitions, found.uses, found.relocated);
  }

  private void readDefinition(int line) {
    Matcher setting = SETTING.matcher(source.line(line));
    Matcher footnote = FOOTNOTE.matcher(source.line(line));
    if (setting.lookingAt()) {
      String label =
          setting.group(1) == null
              ? setting.group(3).toUpperCase(Locale.ROOT)
              : setting.group(1).toUpperCase(Locale.ROOT) + " " + setting.group(2);
      define(new Name(Kind.SETTING, label), line, line);
    } else if (footnote.lookingAt()) {
      define(new Name(Kind.FOOTNOTE, footnote.group(1)), line, lastLineOfFootnote(line));
    }
  }

  private void define(Name name, int first, int last) {
    definitions.add(new Definition(name, new Range(source.lineStart(first), source.lineEnd(last))));
  }

  /** A footnote ends at a headline, another definition, or two blank lines. */
  private int lastLineOfFootnote(int first) {
    int last = first;
    for (int line = first + 1; line <= Math.min(source.lineCount(), last + 2); line++) {
      String text = source.line(line);
      if (Stream.of(HEADLINE, FOOTNOTE, SETTING).anyMatch(end -> end.matcher(text).lookingAt())) {
        break;
      }
      last = text.isBlank() ? last : line;
    }
    return last;
  }

  private void readUses(int line) {
    readUses(line, FOOTNOTE, Kind.FOOTNOTE, "");
    readUses(line, ABBREVIATION, Kind.SETTING, "LINK ");
    readUses(line, MACRO, Kind.SETTING, "MACRO ");
  }

  private void readUses(int line, Pattern pattern, Kind kind, String prefix) {
    for (Matcher found = pattern.matcher(source.line(line)); found.find(); ) {
      // A footnote's label at the start of a line is its definition.
      if (kind != Kind.FOOTNOTE || found.start() > 0) {
        uses.add(new NameUse(new Name(kind, prefix + found.group(1)), source.lineStart(line)));
      }
    }
  }

  private void readPaths(int line) {
    int start = source.lineStart(line);
    Matcher found = PATH.matcher(source.line(line));
    while (found.find()) {
      for (int group = 1; group <= found.groupCount(); group++) {
        String old = found.group(group);
        if (old != null) {
          String path = relocation.path(old);
          // Without its dot, a link that lacks "file:" would name a headline.
          boolean losesDot = old.matches("\\.\\.?/.*") && !path.matches("\\.\\.?/.*");
          relocated.add(
              new Edit(
                  new Range(start + found.start(group), start + found.end(group)),
                  losesDot ? "./" + path : path));
        }
      }
    }
  }
}
