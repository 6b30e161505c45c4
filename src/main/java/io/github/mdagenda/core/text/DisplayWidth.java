package io.github.mdagenda.core.text;

/** How many cells of a terminal text takes. */
public final class DisplayWidth {
  /** Pairs of first and last code point that take two cells: East Asian scripts and emoji. */
  private static final String WIDE =
      "\u1100\u115F⌚⌛⏩⏬⏰⏰⏳⏳◽◾☔☕♈♓♿♿⚓⚓⚡⚡⚪⚫⚽⚾⛄⛅⛎⛎⛔⛔⛪⛪⛲⛳⛵⛵⛺⛺⛽⛽✅✅✊✋✨✨❌❌❎❎❓❕❗❗➕➗➰➰➿➿⬛⬜⭐⭐⭕⭕"
          + "\u2E80\u303E\u3041\uA4CF\uA960\uA97F\uAC00\uD7A3\uF900\uFAFF\uFE30\uFE6F\uFF00\uFF60\uFFE0\uFFE6";

  /** Every character below this takes one cell. */
  private static final int FIRST_MARK = 0x300;

  private static final int JOINER = 0x200D;
  private static final int EMOJI_STYLE = 0xFE0F;

  private DisplayWidth() {}

  public static int of(String text) {
    int length = text.length();
    for (int i = 0; i < length; i++) {
      if (text.charAt(i) >= FIRST_MARK) {
        return ofAnyScript(text);
      }
    }
    return length;
  }

  private static int ofAnyScript(String text) {
    int width = 0;
    int last = 0;
    boolean joined = false;
    for (int i = 0; i < text.length(); ) {
      int point = text.codePointAt(i);
      i += Character.charCount(point);
      int cells = point == EMOJI_STYLE && last == 1 ? 1 : joined ? 0 : of(point);
      width += cells;
      joined = point == JOINER;
      last = point == EMOJI_STYLE ? 2 : cells;
    }
    return width;
  }

  /** {@code text} followed by the spaces that make it {@code width} cells wide. */
  public static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - of(text)));
  }

  private static int of(int point) {
    if (point < FIRST_MARK) {
      return 1;
    }
    int type = Character.getType(point);
    boolean skinTone = point >= 0x1F3FB && point <= 0x1F3FF;
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT
        || skinTone) {
      return 0;
    }
    return isWide(point) ? 2 : 1;
  }

  private static boolean isWide(int point) {
    for (int i = 0; i < WIDE.length() && point >= WIDE.charAt(i); i += 2) {
      if (point <= WIDE.charAt(i + 1)) {
        return true;
      }
    }
    return (point >= 0x1F300 && point <= 0x1FAFF) || (point >= 0x20000 && point <= 0x3FFFD);
  }
}
