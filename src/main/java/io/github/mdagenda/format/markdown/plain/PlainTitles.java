package io.github.mdagenda.format.markdown.plain;

import static java.util.Objects.requireNonNullElse;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.TextScan;
import io.github.mdagenda.format.markdown.block.MaskedText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Words the title of a plain date as a person would name it: without date, cue and markup. */
final class PlainTitles {
  private static final int LONGEST = 200;

  /** Only this much of a passage is looked at, so that a line of many dates stays linear. */
  private static final int REACH = 2000;

  private static final String LOOSE_SIGNS = ":：-–—,，;；/|·•>→=~～@#\\.。、!+";

  private PlainTitles() {}

  /** The title of the entries that {@code passage} gives. */
  static String of(Passage passage, SourceFile source) {
    TableRow row = passage.row;
    String title = row == null ? ownTitle(passage, source) : ofRow(passage, row, source);
    if (!title.isEmpty() && !isOnlyLabel(passage)) {
      return title;
    }
    Passage owner = ownerOf(passage);
    String name = owner.kind == Passage.Kind.FILE ? source.path() : ownTitle(owner, source);
    return title.isEmpty() || passage.has(Cue.DATE) || passage.has(Cue.DUE)
        ? name
        : name + ": " + title;
  }

  /** The passage that a date with no words of its own is about: its list item, or its heading. */
  static Passage ownerOf(Passage passage) {
    Passage owner = requireNonNullElse(passage.parent, passage);
    return owner.kind != Passage.Kind.FILE
            && (ownTitle(owner).isEmpty()
                || (owner.kind != Passage.Kind.HEADING && isOnlyLabel(owner)))
        ? ownerOf(owner)
        : owner;
  }

  /**
   * Whether all that {@code passage} says beside its date is a label such as "Date" or "Timeline".
   */
  static boolean isOnlyLabel(Passage passage) {
    if (passage.row != null
        || passage.text.length() > LONGEST
        || passage.text.indexOf(MaskedText.CODE) >= 0) {
      return false;
    }
    BitSet dates = new BitSet();
    passage.dates().forEach(date -> dates.set(date.start(), date.end()));
    return passage.words().stream()
        .allMatch(
            word ->
                dates.get(word.start())
                    || Stream.of(Cue.DATE, Cue.DUE, Cue.BY, Cue.FILLER, Cue.FUTURE)
                        .anyMatch(word::is));
  }

  /** What {@code passage} says beside its dates, with a stand-in for its code. */
  static String ownTitle(Passage passage) {
    return tidy(withoutDates(passage).toString().replace(MaskedText.CODE, 'x'));
  }

  /** The whole of a heading or a column's name, for a message. */
  static String textOf(Passage passage) {
    return tidy(
        passage
            .text
            .substring(0, Math.min(passage.text.length(), REACH))
            .replace(MaskedText.CODE, ' '));
  }

  private static String ownTitle(Passage passage, SourceFile source) {
    StringBuilder text = withoutDates(passage);
    List<String> code = new ArrayList<>();
    String masked = text.toString();
    for (int at = masked.indexOf(MaskedText.CODE);
        at >= 0;
        at = masked.indexOf(MaskedText.CODE, at)) {
      int start = at;
      at = TextScan.skip(masked, MaskedText.CODE, start, masked.length());
      mask(text, start + 1, at);
      code.add(source.text(new Range(passage.base() + start, passage.base() + at)));
    }
    StringBuilder title = new StringBuilder();
    Iterator<String> spans = code.iterator();
    tidy(text.toString())
        .chars()
        .forEach(c -> title.append(c == MaskedText.CODE ? spans.next() : (char) c));
    return Strings.shorten(Strings.squeeze(title), LONGEST);
  }

  private static String ofRow(Passage cell, TableRow row, SourceFile source) {
    Passage column = row.columnOf(cell).orElse(null);
    String own = ownTitle(cell, source);
    boolean isOwnEntry =
        !own.isEmpty() && column != null && !column.has(Cue.DATE) && !column.namesDeadlines();
    Passage naming = isOwnEntry ? null : row.namingCell().orElse(null);
    if (naming == null) {
      return own;
    }
    String name =
        naming.namesDeadlines()
                && naming.words().size() <= 2
                && naming.words().stream()
                    .allMatch(word -> !word.cues().isEmpty() && !word.is(Cue.NAME))
            ? ""
            : ownTitle(naming, source);
    if (name.matches("[vV#]?\\d[\\w.+-]*")) {
      name = (row.columnOf(naming).map(PlainTitles::textOf).orElse("") + " " + name).strip();
    }
    return column != null
            && !name.isEmpty()
            && row.plannedColumnCount() > 1
            && row.dateColumns().nextSetBit(0) != row.cells().indexOf(cell)
        ? name + ": " + textOf(column)
        : name;
  }

  /** The text, with dates, cues, marks of finishing and replaced words masked like comments. */
  private static StringBuilder withoutDates(Passage passage) {
    StringBuilder text =
        new StringBuilder(passage.text.substring(0, Math.min(passage.text.length(), REACH)));
    for (int i = 0; i < passage.dates().size() && passage.dates().get(i).start() < REACH; i++) {
      Range cut = new DateMention(passage, i).withCue();
      mask(text, cut.start(), cut.end());
    }
    PassageStatus.mark(passage).ifPresent(word -> mask(text, word.start(), word.end()));
    boolean keepsStruck = passage.isStruck();
    for (int at = 0; at < text.length() && !keepsStruck; at++) {
      if (passage.isStruck(at)) {
        mask(text, at, at + 1);
      }
    }
    return text;
  }

  private static void mask(StringBuilder text, int start, int end) {
    for (int at = start; at < Math.min(end, text.length()); at++) {
      text.setCharAt(at, MaskedText.COMMENT);
    }
  }

  /** Drops markup, and the brackets and signs that removing a date has left loose. */
  private static String tidy(String text) {
    String bare = Patterns.MARKUP.matcher(PassageStatus.withoutTicks(text)).replaceAll("");
    bare = Patterns.LOOSE_BRACKETS.matcher(bare).replaceAll("\u0002");
    bare = Patterns.SIGNS_AT_GAP.matcher(bare).replaceAll("$1");
    bare =
        Strings.squeeze(bare.replace(MaskedText.COMMENT, ' '))
            .replace(" )", ")")
            .replace("( ", "(");
    int start = 0;
    int end = bare.length();
    while (start < end && isLoose(bare.charAt(start))) {
      start++;
    }
    while (start < end
        && isLoose(bare.charAt(end - 1))
        && bare.charAt(end - 1) != '#'
        && bare.charAt(end - 1) != '+') {
      end--;
    }
    return bare.substring(start, end);
  }

  private static boolean isLoose(char c) {
    return c == ' '
        || c == '\uFE0F'
        || Character.isSurrogate(c)
        || Character.getType(c) == Character.OTHER_SYMBOL
        || LOOSE_SIGNS.indexOf(c) >= 0;
  }

  /** Compiled only when a file has a plain date. */
  private static final class Patterns {
    static final Pattern MARKUP =
        Pattern.compile(
            "\\*+|(?<![\\p{L}\\d])_+|_+(?![\\p{L}\\d])|[\\[\\]]|\\\\(?=\\p{Punct})|&nbsp;");
    static final Pattern LOOSE_BRACKETS = Pattern.compile("[(（【][\\s\\x02,:;/~-]*+[)）】]");
    static final Pattern SIGNS_AT_GAP =
        Pattern.compile("(?<![\\s\\x02])[\\s\\x02]*\\x02[\\s\\x02]*+([,.:;，。])");
  }
}
