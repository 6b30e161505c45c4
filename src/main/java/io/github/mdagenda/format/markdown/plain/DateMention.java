package io.github.mdagenda.format.markdown.plain;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.format.date.WrittenDate;
import io.github.mdagenda.format.markdown.block.MaskedText;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One date in its passage, with the words that stand right beside it. */
final class DateMention {
  /** How far from a date a cue may stand, in characters. */
  private static final int REACH = 100;

  private static final Pattern DETACHED_YEAR =
      Pattern.compile(
          "(?:(?:,| and| &) \\d\\d?(?:st|nd|rd|th)?)?[*_]{0,3},? (20\\d\\d)(?![-/\\d])");

  final Passage passage;
  final WrittenDate date;

  /** The cues of the words that lead straight up to the date, as in "is due on". */
  final Set<Cue> lead = EnumSet.noneOf(Cue.class);

  /** The index at which those words start. */
  private int leadStart;

  private final List<CueMatch> before;
  private final List<CueMatch> after;

  /** The date with this {@code index} among those of {@code passage}. */
  DateMention(Passage passage, int index) {
    List<WrittenDate> dates = passage.dates();
    this.passage = passage;
    this.date = dates.get(index);
    // A date that replaces struck ones inherits their cue.
    int first = index;
    while (first > 0
        && index - first < 4
        && passage.isStruck(dates.get(first - 1).start())
        && !passage.isStruck(date.start())) {
      first--;
    }
    int start = dates.get(first).start();
    int limit = index + 1 < dates.size() ? dates.get(index + 1).start() : passage.text.length();
    this.before =
        passage.words(Math.max(first == 0 ? 0 : dates.get(first - 1).end(), start - REACH), start);
    this.after = passage.words(date.end(), Math.min(limit, date.end() + REACH));
    this.leadStart = start;
    readLead();
  }

  Range range() {
    return new Range(passage.base() + date.start(), passage.base() + date.end());
  }

  /** The indices in the passage of the date and its cue, which are no part of a title. */
  Range withCue() {
    int label = before.isEmpty() ? leadStart : before.get(before.size() - 1).start();
    boolean isLabelled =
        !before.isEmpty()
            && before.get(before.size() - 1).is(Cue.FUTURE)
            && passage.text.startsWith("(", label - 1);
    int end = detachedYear().map(MatchResult::end).orElse(date.end());
    return new Range(
        isLabelled ? Math.min(label, leadStart) : leadStart,
        isFollowedBy(Cue.AFTER) ? after.get(0).end() : end);
  }

  /** The year in "**March 15**, 2026" and in "March 15 and 16, 2026", as the first group. */
  Optional<MatchResult> detachedYear() {
    if (date.year() != 0) {
      return Optional.empty();
    }
    Matcher year = DETACHED_YEAR.matcher(passage.text).region(date.end(), passage.text.length());
    return year.lookingAt() ? Optional.of(year) : Optional.empty();
  }

  boolean isWholeDay() {
    return date.precision() == WrittenDate.Precision.DAY;
  }

  /** Whether a word such as "due" or "deadline" belongs to this date. */
  boolean isCalledDue() {
    if (lead.contains(Cue.DUE) || (isFollowedBy(Cue.DUE) && (after.size() == 1 || !isFirst()))) {
      return true;
    }
    // "The deadline for papers is …" and "Deadline for papers: …".
    String gap = textSinceLastWord();
    boolean isLinked = lead.contains(Cue.FILLER) || gap.contains(":") || gap.contains("：");
    return isLinked && comesAfter(Cue.DUE);
  }

  /** Whether a word such as "by" stands directly at this date. */
  boolean isCalledBy() {
    return lead.contains(Cue.BY) || isFollowedBy(Cue.AFTER);
  }

  boolean hasCue() {
    return lead.contains(Cue.DUE) || isCalledBy();
  }

  /** Whether no word of the passage comes before the date. */
  boolean isFirst() {
    return before.isEmpty()
        && passage.dates().get(0).start() == leadStart
        && passage.text.lastIndexOf(MaskedText.CODE, leadStart) < 0;
  }

  /** Whether the date leads its passage, ends it, or is set off by a sign such as a colon. */
  boolean isSetApart() {
    return isFirst()
        || after.isEmpty()
        || textSinceLastWord().chars().anyMatch(c -> ":：(（[【-–—*@".indexOf(c) >= 0);
  }

  /** Whether a word of {@code cue} stands anywhere shortly before the date. */
  boolean comesAfter(Cue cue) {
    return before.stream().anyMatch(word -> word.is(cue));
  }

  /** Whether the passage says no more before the date than "Date" or "When". */
  boolean hasBareLabel() {
    return !before.isEmpty()
        && before.stream().allMatch(word -> word.is(Cue.DATE) || word.is(Cue.FILLER));
  }

  /** Whether the text could as well be a fraction or a score, as 5/10 could. */
  boolean mayBeNumber() {
    return date.isNumeric() && date.year() == 0 && date.weekday() == null && date.time() == null;
  }

  /** Whether a sign or the passage's end follows the date, and no word that it could count. */
  boolean standsAlone() {
    return after.isEmpty() || !passage.text.substring(date.end(), after.get(0).start()).isBlank();
  }

  /** Whether it only begins something, as in "Q4 2026+" or "May 2027 and beyond". */
  boolean isOpenEnded() {
    return passage.text.startsWith("+", date.end()) || isFollowedBy(Cue.ONWARD);
  }

  /** Whether it is a value in quotation marks after a key, as in pasted YAML or JSON. */
  boolean isQuotedValue() {
    return passage.text.startsWith(": \"", date.start() - 3)
        && passage.text.startsWith("\"", date.end());
  }

  private boolean isFollowedBy(Cue cue) {
    return !after.isEmpty()
        && after.get(0).is(cue)
        && passage.text.substring(date.end(), after.get(0).start()).replace("*", "").isBlank();
  }

  /** The text between the date and the last word before its cue, the cue included. */
  private String textSinceLastWord() {
    int end = before.isEmpty() ? leadStart : before.get(0).start();
    for (CueMatch word : before) {
      end = word.end() <= leadStart ? word.end() : end;
    }
    return passage.text.substring(Math.min(end, leadStart), date.start());
  }

  private void readLead() {
    int next = leadStart;
    for (int i = before.size() - 1; i >= 0; i--) {
      CueMatch word = before.get(i);
      String gap = passage.text.substring(word.end(), next);
      boolean isApart = gap.chars().anyMatch(c -> ";.,(（，".indexOf(c) >= 0 || c == MaskedText.CODE);
      if (word.is(Cue.STAMP)
          && !word.is(Cue.DUE)
          && !lead.contains(Cue.BY)
          && !lead.contains(Cue.DUE)) {
        lead.add(Cue.STAMP);
        return;
      }
      boolean isCue =
          word.is(Cue.DUE) || (word.is(Cue.BY) && (!isApart || lead.contains(Cue.FILLER)));
      if (!isCue && !word.is(Cue.FILLER) && !isTimeOfDay(i)) {
        return;
      }
      lead.addAll(word.cues());
      lead.remove(Cue.STAMP);
      next = word.start();
      leadStart = next;
      if (word.is(Cue.DUE)) {
        leadStart = i > 0 && before.get(i - 1).is(Cue.FILLER) ? before.get(i - 1).start() : next;
        return;
      }
    }
  }

  /** Whether the word with this index is the hour or the minute in "by 11:59 pm on". */
  private boolean isTimeOfDay(int index) {
    CueMatch word = before.get(index);
    String text = passage.text;
    return Character.isDigit(text.charAt(word.start()))
        && word.end() - word.start() <= 2
        && ((text.startsWith(":", word.end())
                && index + 1 < before.size()
                && before.get(index + 1).start() == word.end() + 1)
            || (index > 0
                && text.startsWith(":", word.start() - 1)
                && before.get(index - 1).end() == word.start() - 1)
            || text.substring(word.end(), Math.min(text.length(), word.end() + 4))
                .matches("(?i) ?[ap]m\\b.*"));
  }
}
