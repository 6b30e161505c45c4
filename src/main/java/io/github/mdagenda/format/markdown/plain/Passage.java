package io.github.mdagenda.format.markdown.plain;

import static java.util.Objects.requireNonNullElse;

import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.format.date.DateScanner;
import io.github.mdagenda.format.date.WrittenDate;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.block.MaskedText;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of text that names one thing: a heading, a list item, a sentence or a table's cell. Its
 * parents are what stands above it, up to the file's own name.
 */
final class Passage {
  /** Words further into a passage than this say nothing about it as a whole. */
  private static final int REACH = 400;

  private static final int SHORT_PARAGRAPH = 140;

  /** How a passage is written. */
  enum Kind {
    /** The file's path, and the title in its front matter. */
    FILE,
    HEADING,
    ITEM,
    SENTENCE,
    CELL
  }

  final Kind kind;
  final String text;
  final @Nullable Passage parent;
  final @Nullable Block block;

  /** The checkbox of a list item. */
  @Nullable Checkbox box;

  /** The row of a cell. */
  @Nullable TableRow row;

  /** Whether an open checkbox stands beneath it. */
  boolean isAboveOpenWork;

  /** Whether a passage beneath it has a date. */
  boolean isAboveDates;

  /** The length of the running text that a sentence was cut from. */
  int runLength;

  /** Whether that running text opens with words such as "for example". */
  boolean isExample;

  /** Whether a passage has been read beneath it. */
  boolean hasChild;

  /** Whether it is the first passage beneath its parent. */
  boolean isFirstChild;

  /** What a line such as "Status: done" beneath it says. */
  Task.Status statusBeneath = Task.Status.OPEN;

  private final VisibleText visible;
  private final CueWords vocabulary;
  private @Nullable List<WrittenDate> dates;
  private @Nullable List<CueMatch> words;

  Passage(
      Kind kind,
      VisibleText visible,
      @Nullable Passage parent,
      @Nullable Block block,
      CueWords vocabulary) {
    this.kind = kind;
    this.visible = visible;
    this.text = visible.masked().text();
    this.parent = parent;
    this.block = block;
    this.vocabulary = vocabulary;
  }

  /** The offset in the file of the text's first character. */
  int base() {
    return visible.masked().base();
  }

  /** Its dates, with their places as indices in {@link #text}. */
  List<WrittenDate> dates() {
    if (dates == null) {
      dates = DateScanner.scan(text);
      if (!dates.isEmpty() && startsWithOrdinal(dates.get(0))) {
        dates = DateScanner.scan(text, dates.get(0).start() + 1, text.length());
      }
    }
    return dates;
  }

  /** Whether the date's first digit numbers the word before it, as in "Phase 1 March 2026". */
  private boolean startsWithOrdinal(WrittenDate date) {
    int at = date.start();
    if (at < 2
        || date.year() == 0
        || !Character.isDigit(text.charAt(at))
        || !text.startsWith(" ", at + 1)
        || !Character.isLetter(text.charAt(at - 2))) {
      return false;
    }
    List<CueMatch> before = words(Math.max(0, at - 16), at);
    return before.get(before.size() - 1).is(Cue.NUMBERED);
  }

  List<CueMatch> words() {
    if (words == null) {
      words = words(0, Math.min(text.length(), REACH));
    }
    return words;
  }

  List<CueMatch> words(int from, int to) {
    return vocabulary.words(text, from, to);
  }

  boolean has(Cue cue) {
    for (CueMatch word : words()) {
      if (word.is(cue)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether it is a column's name or a label that announces deadlines, as "Due" and "Target" do.
   */
  boolean namesDeadlines() {
    return has(Cue.DUE)
        || (has(Cue.BY)
            && words().stream()
                .allMatch(word -> word.is(Cue.BY) || word.is(Cue.FILLER) || word.is(Cue.REQUEST)));
  }

  /** Whether it opens with a word of {@code cue} and a colon, as "**Due**: …" does. */
  boolean hasLabel(Cue cue) {
    return !words().isEmpty()
        && words().get(0).is(cue)
        && (text.startsWith(":", words().get(0).end())
            || text.startsWith("**:", words().get(0).end())
            || text.startsWith("：", words().get(0).end()));
  }

  /** Whether it is a sentence in a long paragraph. */
  boolean isProse() {
    return kind == Kind.SENTENCE && runLength > SHORT_PARAGRAPH;
  }

  boolean opensWith(Cue cue) {
    return vocabulary.firstWord(text).filter(word -> word.is(cue)).isPresent();
  }

  boolean isStruck(int index) {
    return visible.struck().get(index);
  }

  /** Whether most of its words are struck through, leaving aside its dates. */
  boolean isStruck() {
    if (visible.struck().isEmpty()) {
      return false;
    }
    BitSet counted = new BitSet();
    words().forEach(word -> counted.set(word.start(), word.end()));
    dates().forEach(date -> counted.clear(date.start(), date.end()));
    int all = counted.cardinality();
    int first = counted.nextSetBit(0);
    counted.and(visible.struck());
    return all > 0
        && (counted.cardinality() * 2 > all
            || (counted.get(first) && counted.cardinality() * 4 > all));
  }

  /** The number of characters that a reader sees. */
  int visibleLength() {
    int length = 0;
    for (int i = 0; i < text.length() && length <= REACH; i++) {
      length +=
          text.charAt(i) == MaskedText.COMMENT ? 0 : WordList.isUnspaced(text.charAt(i)) ? 2 : 1;
    }
    return length;
  }

  /** The nearest heading above it, or else the file. */
  Passage section() {
    Passage above = requireNonNullElse(parent, this);
    return above.kind == Kind.HEADING || above.kind == Kind.FILE ? above : above.section();
  }

  /** Whether it is the file, or the heading that is the file's title. */
  boolean isTitle() {
    return kind == Kind.FILE
        || (kind == Kind.HEADING
            && block != null
            && block.level() == 1
            && section().kind == Kind.FILE);
  }
}
