package io.github.mdagenda.format.markdown.plain;

import static java.util.Objects.requireNonNullElse;

import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.markdown.MarkdownFile;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.block.Bullet;
import io.github.mdagenda.format.markdown.block.CheckboxFinder;
import io.github.mdagenda.format.markdown.block.MaskedText;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a file's blocks into {@link Passage}s, and gives each its parent. */
final class PassageReader {
  /** A longer list item is read sentence by sentence. */
  private static final int LONGEST_ITEM = 200;

  private final MarkdownFile file;
  private final CueWords vocabulary;
  private final List<Passage> passages = new ArrayList<>();
  private final IdentityHashMap<Bullet, Passage> items = new IdentityHashMap<>();
  private Passage section;

  /** The line that introduces the list or the table that comes next, or is being read. */
  private @Nullable Passage leadIn;

  private PassageReader(MarkdownFile file, Passage top, CueWords vocabulary) {
    this.file = file;
    this.section = top;
    this.vocabulary = vocabulary;
  }

  /**
   * The passages in the order of the file. Of a table, only the cells with a date are listed, and
   * {@link InertText} only if the file is to be explained.
   *
   * @param dateless the sections to pass over, if any
   */
  static List<Passage> read(
      MarkdownFile file, Passage top, CueWords vocabulary, @Nullable DatelessSections dateless) {
    PassageReader reader = new PassageReader(file, top, vocabulary);
    int next = 0;
    while (next < file.blocks().size()) {
      Block block = file.blocks().get(next++);
      if (block.kind() == Block.Kind.LITERAL) {
        continue;
      }
      if (!file.explains() && InertText.is(block, file.source().text())) {
        reader.skip(block);
      } else {
        reader.read(block, VisibleText.of(file.masked(block)));
      }
      if (dateless != null
          && DatelessSections.startsSection(block)
          && !hasDatesOrIsBeneath(reader.section)) {
        next += dateless.blocksUnder(next - 1);
      }
    }
    return reader.passages;
  }

  /** Leaves the same traces on other passages as reading would. */
  private void skip(Block block) {
    Bullet bullet = block.bullet();
    endLeadIn(block);
    Checkbox box = block.opensBullet() ? file.boxOfAnyStatus(block) : null;
    markAbove(parentOf(bullet), box, false);
  }

  private void endLeadIn(Block block) {
    if (block.bullet() == null && leadIn != null && !isPseudoHeading(leadIn)) {
      leadIn = null;
    }
  }

  private void read(Block block, VisibleText text) {
    if (DatelessSections.startsSection(block)) {
      while (section.block != null && section.block.level() >= block.level()) {
        section = section.section();
      }
      VisibleText heading = text.slice(block.start(), block.end());
      section = add(new Passage(Passage.Kind.HEADING, heading, section, block, vocabulary));
      leadIn = null;
      return;
    }
    int header = TableReader.headerLine(block, text);
    List<Range> lines = header < 0 ? block.lines() : block.lines().subList(0, header);
    if (!lines.isEmpty()) {
      endLeadIn(block);
    }
    int first = 0;
    for (int next = 1; next <= lines.size(); next++) {
      if (next == lines.size() || !continues(text, lines.get(next - 1), lines.get(next))) {
        readLines(
            block,
            text,
            new Range(lines.get(first).start(), lines.get(next - 1).end()),
            first == 0 && block.opensBullet());
        first = next;
      }
    }
    if (header >= 0) {
      Range names = block.lines().get(header);
      section.isAboveDates |=
          vocabulary.cues(text.masked().slice(names.start(), names.end())).contains(Cue.DATE);
      new TableReader(block, text, parentOf(block.bullet()), vocabulary).read(header, this::add);
      leadIn = null;
    }
  }

  private void readLines(Block block, VisibleText text, Range lines, boolean opensItem) {
    Bullet bullet = block.bullet();
    Checkbox box = opensItem ? file.boxOfAnyStatus(block) : null;
    int start = box == null ? lines.start() : CheckboxFinder.textStart(block, box);
    boolean isWhole = opensItem && lines.end() - start <= LONGEST_ITEM;
    boolean isExample = false;
    do {
      int end = isWhole ? lines.end() : sentenceEnd(text.masked(), start, lines.end());
      VisibleText slice = text.slice(start, end);
      if (opensItem && bullet != null && !items.containsKey(bullet)) {
        Passage item =
            new Passage(Passage.Kind.ITEM, slice, parentOf(bullet.parent()), block, vocabulary);
        item.box = box;
        items.put(bullet, add(item));
      } else {
        Passage sentence =
            new Passage(Passage.Kind.SENTENCE, slice, parentOf(bullet), block, vocabulary);
        if (bullet == null && (isPseudoHeading(sentence) || endsWithColon(slice.masked().text()))) {
          sentence = new Passage(Passage.Kind.SENTENCE, slice, section, block, vocabulary);
          leadIn = sentence;
        }
        isExample |= sentence.opensWith(Cue.EXAMPLE);
        sentence.isExample = isExample;
        sentence.runLength = lines.end() - lines.start();
        add(sentence);
      }
      start = end;
    } while (start < lines.end());
  }

  private Passage parentOf(@Nullable Bullet bullet) {
    for (Bullet within = bullet; within != null; within = within.parent()) {
      Passage item = items.get(within);
      if (item != null) {
        return item;
      }
    }
    return requireNonNullElse(leadIn, section);
  }

  private Passage add(Passage passage) {
    if (passage.parent != null) {
      passage.isFirstChild = !passage.parent.hasChild;
      // Dates beneath a passage matter only to its own dates.
      boolean matters = file.explains() || isBeneathDates(passage);
      markAbove(passage.parent, passage.box, matters && !passage.dates().isEmpty());
    }
    if (passage.parent != null && passage.kind != Passage.Kind.CELL) {
      Task.Status status = PassageStatus.ofStatusLine(passage);
      passage.parent.statusBeneath =
          status == Task.Status.OPEN ? passage.parent.statusBeneath : status;
    }
    passages.add(passage);
    return passage;
  }

  private static boolean isBeneathDates(Passage passage) {
    return passage.parent != null && hasDatesOrIsBeneath(passage.parent);
  }

  private static boolean hasDatesOrIsBeneath(Passage passage) {
    return !passage.dates().isEmpty() || isBeneathDates(passage);
  }

  private static void markAbove(Passage parent, @Nullable Checkbox box, boolean isDated) {
    boolean isOpenWork = box != null && !box.isTicked();
    parent.hasChild = true;
    for (Passage above = parent; above != null && (isOpenWork || isDated); above = above.parent) {
      above.isAboveOpenWork |= isOpenWork;
      above.isAboveDates |= isDated;
    }
  }

  /** Whether a sentence was wrapped between these two lines. */
  private boolean continues(VisibleText text, Range line, Range next) {
    String above = text.masked().slice(line.start(), line.end()).stripTrailing();
    String below = text.masked().slice(next.start(), next.end()).stripLeading();
    if (above.isEmpty() || below.isEmpty() || above.endsWith("\\")) {
      return false;
    }
    char last = above.charAt(above.length() - 1);
    int colon = below.indexOf(':');
    boolean isLabel = colon > 0 && below.lastIndexOf(' ', colon) < 0;
    if (last == ',' || (Character.isLowerCase(below.charAt(0)) && !isLabel)) {
      return true;
    }
    if (!Character.isLowerCase(last) || isLabel) {
      return false;
    }
    List<CueMatch> words = vocabulary.words(above, above.lastIndexOf(' ') + 1, above.length());
    return words.stream().anyMatch(word -> word.is(Cue.BY) || word.is(Cue.FILLER));
  }

  /** A full stop after a short word or a number may be an abbreviation, and ends no sentence. */
  private static int sentenceEnd(MaskedText text, int start, int limit) {
    int letters = 0;
    for (int at = start; at < limit - 1; at++) {
      char c = text.at(at);
      boolean stops =
          c == '!'
              || c == '?'
              || (c == '.'
                  && (letters == 0
                      ? !Character.isDigit(text.at(Math.max(start, at - 1)))
                          || followsYear(text, start, at)
                      : letters > 4));
      boolean goesOn =
          at + 2 < limit
              && (Character.isLowerCase(text.at(at + 2)) || Character.isDigit(text.at(at + 2)));
      if (c == '。' || (stops && Strings.isBlank(text.at(at + 1)) && !goesOn)) {
        return at + 1;
      }
      letters = Character.isLetter(c) ? letters + 1 : 0;
    }
    return limit;
  }

  private static boolean followsYear(MaskedText text, int start, int at) {
    return at - 4 >= start && text.slice(at - 4, at).chars().allMatch(Character::isDigit);
  }

  /** Whether it is a line in bold and nothing else, which people use as a heading. */
  private static boolean isPseudoHeading(Passage line) {
    String text = line.text.strip();
    return text.startsWith("**") && text.indexOf("**", 2) >= text.length() - "**:".length();
  }

  private static boolean endsWithColon(String text) {
    String bare = text.stripTrailing();
    return bare.endsWith(":") || bare.endsWith("：");
  }
}
