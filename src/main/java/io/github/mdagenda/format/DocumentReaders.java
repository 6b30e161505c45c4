package io.github.mdagenda.format;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import io.github.mdagenda.format.markdown.MarkdownNotation;
import io.github.mdagenda.format.markdown.MarkdownReader;
import io.github.mdagenda.format.markdown.fields.FieldNotation;
import io.github.mdagenda.format.markdown.logseq.LogseqNotation;
import io.github.mdagenda.format.markdown.mdexpr.MdexprNotation;
import io.github.mdagenda.format.markdown.plain.PlainDateNotation;
import io.github.mdagenda.format.org.OrgReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Reads a file in the format that its name shows, and in the notations that are switched on. */
public final class DocumentReaders {
  private static final Map<ReadOptions, MarkdownReader> MARKDOWN = new ConcurrentHashMap<>();

  private DocumentReaders() {}

  /** Every Markdown notation. Where two could read a line, the earlier one does. */
  private static List<MarkdownNotation> notations(Set<Notation> switchedOn) {
    return List.of(
        new MdexprNotation(),
        new FieldNotation(switchedOn),
        new LogseqNotation(),
        new PlainDateNotation());
  }

  public static boolean isOrg(String path) {
    return path.regionMatches(true, path.length() - 4, ".org", 0, 4);
  }

  /** Decodes and reads, with one pass fewer over the bytes than the two steps take apart. */
  public static Document read(String path, byte[] bytes, ReadOptions options) {
    return isOrg(path)
        ? OrgReader.read(SourceFile.decode(path, bytes), options)
        : markdownReader(options).read(path, bytes);
  }

  public static Document read(SourceFile source, ReadOptions options) {
    return isOrg(source.path()) ? OrgReader.read(source, options) : markdown(source, options);
  }

  /** Reads {@code source} as Markdown, whatever its name. */
  public static MarkdownDocument markdown(SourceFile source, ReadOptions options) {
    return markdownReader(options).read(source);
  }

  /** The reader of the Markdown notations that {@code options} switch on. */
  static MarkdownReader markdownReader(ReadOptions options) {
    return MARKDOWN.computeIfAbsent(
        options,
        key -> {
          Set<Notation> switchedOn = key.notations();
          List<MarkdownNotation> notations = new ArrayList<>(notations(switchedOn));
          notations.removeIf(notation -> Collections.disjoint(notation.names(), switchedOn));
          return new MarkdownReader(notations, key.closedBoxes());
        });
  }
}
