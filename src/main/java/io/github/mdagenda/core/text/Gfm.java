package io.github.mdagenda.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.HexFormat;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts users' text into GitHub's Markdown so that it stays text. */
public final class Gfm {
  /**
   * GitHub links mentions and references after it has parsed, so only an invisible character inside
   * them prevents a link.
   */
  public static final String ZERO_WIDTH_SPACE = "&#8203;";

  /**
   * The places where a mention, an issue reference, an address or an emoji code is joined. Gitea
   * reads {@code !1} as a reference too, and {@code [[page]]} as a link.
   */
  private static final Pattern JOINT =
      Pattern.compile(
          "(?<=@)(?=\\w)|(?<=[#!])(?=\\d)|(?<=\\[)(?=\\[)|(?i:(?<=gh-))(?=\\d)|(?<=:)(?=//|\\w+:)|(?i:(?<=www))(?=\\.)");

  private static final Pattern TICKS = Pattern.compile("`+");
  private static final Pattern COMMENT_OR_BOX =
      Pattern.compile("<!(?=--)|[-+*.)]\\s++\\[(?=[ xX]])");

  private Gfm() {}

  /** {@code text} for use within a line: a table cell, a link's text, a list item. */
  public static String text(String text) {
    String line = Strings.printable(text);
    return text(line, 0, line.length());
  }

  /** A part of a printable {@code line}, which stays text even where the parts meet again. */
  public static String text(String line, int start, int end) {
    StringBuilder text = new StringBuilder();
    Matcher joint = JOINT.matcher(line).region(start, end).useTransparentBounds(true);
    int at = start;
    for (; joint.find() && joint.start() < end; at = joint.start()) {
      text.append(escape(line.substring(at, joint.start()))).append(ZERO_WIDTH_SPACE);
    }
    return text.append(escape(line.substring(at, end))).toString();
  }

  /** A code span that shows a printable {@code line}. */
  public static String code(String line) {
    Set<String> runs =
        TICKS.matcher(line).results().map(MatchResult::group).collect(Collectors.toSet());
    String ticks = "`";
    while (runs.contains(ticks)) {
      ticks += "`";
    }
    String padding = line.startsWith("`") || line.endsWith("`") ? " " : "";
    return ticks + padding + inert(line) + padding + ticks;
  }

  /** A fenced block. It names no language, because GitHub draws some as diagrams or formulas. */
  public static String codeBlock(String code) {
    int longest =
        TICKS.matcher(code).results().mapToInt(run -> run.group().length()).max().orElse(0);
    String fence = "`".repeat(Math.max(3, longest + 1));
    return code.lines()
        .map(line -> inert(Strings.printable(line.replace("\t", "    "))))
        .collect(Collectors.joining("\n", fence + "\n", "\n" + fence));
  }

  /** Code has no escapes, and markers and tick boxes are looked for in the raw text. */
  private static String inert(String code) {
    return COMMENT_OR_BOX.matcher(code).replaceAll("$0\u200B");
  }

  public static String link(String text, String url) {
    return "[" + text(text) + "](" + url(url) + ")";
  }

  /** A path inside an address, with everything but its slashes percent-encoded. */
  public static String path(String path) {
    return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
  }

  /** An address, for the round brackets of a link. */
  public static String url(String url) {
    StringBuilder safe = new StringBuilder();
    for (byte b : url.getBytes(UTF_8)) {
      boolean plain = b > ' ' && "()<>|\\\"`[]".indexOf(b) < 0;
      safe.append(
          plain ? String.valueOf((char) b) : "%" + HexFormat.of().withUpperCase().toHexDigits(b));
    }
    return safe.toString().replaceAll("&(?=#?\\w+;)", "&amp;");
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '&' -> escaped.append("&amp;");
        case '\\', '`', '*', '_', '[', ']', '|', '~' -> escaped.append('\\').append(c);
        // GitHub looks for math after it has parsed, when a backslash is gone.
        case '$' -> escaped.append("<span>$</span>");
        default -> escaped.append(c);
      }
    }
    return escaped.toString();
  }
}
