package io.github.mdagenda.export.tree;

import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.org.OrgTimestamp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the markup within a paragraph, title or cell of Org. */
final class OrgObjects {
  private static final String BEFORE_EMPHASIS = "-('\"{";
  private static final String AFTER_EMPHASIS = "-.,;:!?'\")}[\\";

  private static final Pattern LINK =
      Pattern.compile("\\[\\[((?:[^\\[\\]\\\\]++|\\\\.)++)\\]([\\[\\]])");
  private static final Pattern ANGLE_LINK =
      Pattern.compile("<((?:https?|ftp|mailto|file):[^<>\\n]++)>");
  private static final Pattern FOOTNOTE =
      Pattern.compile(
          "\\[fn:(?:([\\w-]++)\\]|([\\w-]*+):((?:[^\\[\\]]++|\\[(?:[^\\[\\]]++|\\[[^\\[\\]]*+\\])*+\\])*+)\\])");
  private static final Pattern COOKIE = Pattern.compile("\\[\\d*+(?:%|/\\d*+)\\]");
  private static final Pattern TARGET =
      Pattern.compile("<<(<)?([^<>\\s](?:[^<>\\n]*[^<>\\s])?)>>>?");
  private static final Pattern SCRIPT =
      Pattern.compile(
          "[_^](?:\\{([^{}]*+)\\}|\\*|\\([^()]*+\\)|[-+]?[\\p{L}\\d.,\\\\]*[\\p{L}\\d])");
  private static final Pattern LINE_BREAK = Pattern.compile("\\\\\\\\[ \\t]*+(?:\\n|\\z)");
  private static final Pattern COMMAND =
      Pattern.compile("\\\\([a-zA-Z]++)\\*?(?:\\[[^\\[\\]{}\\n]*+\\]|\\{[^{}\\n]*+\\})*+");
  private static final Pattern DOLLARS =
      Pattern.compile("\\$\\$[^$]++\\$\\$|\\$(?![\\s.,;])[^$]++(?<![\\s.,])\\$(?![\\p{L}\\d$])");
  private static final Pattern MACRO =
      Pattern.compile("\\{\\{\\{([a-zA-Z][\\w-]*+)(?:\\(((?s).{0,1000}?)\\))?\\}\\}\\}");
  private static final Pattern SNIPPET = Pattern.compile("@@([\\w-]++):((?:[^@]++|@(?!@))*+)@@");
  private static final Pattern SOURCE =
      Pattern.compile("src_([\\w+-]{1,40})(?:\\[[^\\[\\]\\n]*+\\])?\\{([^{}\\n]*+)\\}");

  private final SourcePosition start;
  private final String text;
  private final int depth;
  private final boolean inLink;

  /** Where each closing mark was last found, so that no stretch is searched twice. */
  private final Map<String, Integer> closings = new HashMap<>();

  private int at;

  private OrgObjects(SourcePosition start, String text, int depth, boolean inLink) {
    this.start = start;
    this.text = text;
    this.depth = depth;
    this.inLink = inLink;
  }

  /** Reads {@code text}, which is written at {@code start}. */
  static List<Element> read(SourcePosition start, String text) {
    return new OrgObjects(start, text, 0, false).read();
  }

  private List<Element> read() {
    List<Element> objects = new ArrayList<>();
    int plain = 0;
    while (at < text.length() && depth < Element.MAX_DEPTH) {
      int from = at;
      Element object = object(start.plus(from)).orElse(null);
      if (object == null) {
        at = from + 1;
        continue;
      }
      if (from > plain) {
        objects.add(Element.text(start.plus(plain), text.substring(plain, from)));
      }
      objects.add(object);
      plain = at;
    }
    if (plain < text.length()) {
      objects.add(Element.text(start.plus(plain), text.substring(plain)));
    }
    return objects;
  }

  /** Reads the object that starts here, if one does, and moves past it. */
  private Optional<Element> object(SourcePosition place) {
    return switch (text.charAt(at)) {
      case '*', '/', '+', '=', '~' -> emphasis(place);
      case '_' -> emphasis(place).or(() -> script(place, ElementType.SUBSCRIPT));
      case '^' -> script(place, ElementType.SUPERSCRIPT);
      case '[' ->
          link(place)
              .or(() -> timestamp(place))
              .or(() -> footnote(place))
              .or(() -> whole(COOKIE, ElementType.STATISTICS_COOKIE, place));
      case '<' ->
          timestamp(place)
              .or(() -> target(place))
              .or(
                  () ->
                      take(ANGLE_LINK)
                          .map(link -> LinkSyntax.org(place, link.group(1), "angle", List.of())));
      case '\\' -> backslash(place);
      case '$' -> whole(DOLLARS, ElementType.LATEX_FRAGMENT, place);
      case '{' -> take(MACRO).map(call -> macro(place, call));
      case '@' ->
          take(SNIPPET)
              .map(
                  raw ->
                      Element.of(ElementType.EXPORT_SNIPPET, place, raw.group(2))
                          .with("back-end", raw.group(1)));
      case 's', 'h', 'f', 'm' ->
          at > 0 && Character.isLetterOrDigit(text.charAt(at - 1)) ? Optional.empty() : word(place);
      default -> Optional.empty();
    };
  }

  private Optional<Element> emphasis(SourcePosition place) {
    char mark = text.charAt(at);
    if (!isBorder(at - 1, BEFORE_EMPHASIS) || isBorder(at + 1, "")) {
      return Optional.empty();
    }
    int close =
        find(
            String.valueOf(mark),
            at + 2,
            end ->
                text.charAt(end) == mark
                    && !isBorder(end - 1, "")
                    && isBorder(end + 1, AFTER_EMPHASIS));
    // Markup crosses one line end and no more.
    int limit = find("second line end", find("\n", at) + 1, end -> text.charAt(end) == '\n');
    if (close >= Math.min(limit, text.length())) {
      return Optional.empty();
    }
    ElementType type =
        switch (mark) {
          case '*' -> ElementType.BOLD;
          case '/' -> ElementType.ITALIC;
          case '_' -> ElementType.UNDERLINE;
          case '+' -> ElementType.STRIKE_THROUGH;
          case '=' -> ElementType.VERBATIM;
          default -> ElementType.CODE;
        };
    String inside = text.substring(at + 1, close);
    at = close + 1;
    return Optional.of(
        type == ElementType.CODE || type == ElementType.VERBATIM
            ? Element.of(type, place, inside)
            : Element.of(type, place).containing(inner(place, inside, inLink)));
  }

  private boolean isBorder(int offset, String punctuation) {
    return offset < 0
        || offset >= text.length()
        || Character.isWhitespace(text.charAt(offset))
        || punctuation.indexOf(text.charAt(offset)) >= 0;
  }

  private Optional<Element> script(SourcePosition place, ElementType type) {
    return isBorder(at - 1, "")
        ? Optional.empty()
        : take(SCRIPT)
            .map(
                script -> {
                  boolean braced = script.group(1) != null;
                  return Element.of(type, place)
                      .with("use-brackets-p", braced)
                      .containing(
                          inner(
                              place,
                              braced ? script.group(1) : script.group().substring(1),
                              inLink));
                });
  }

  private Optional<Element> link(SourcePosition place) {
    MatchResult link = inLink ? null : take(LINK).orElse(null);
    if (link == null) {
      return Optional.empty();
    }
    List<Element> description = List.of();
    if (link.group(2).equals("[")) {
      int close = find("]]", at);
      if (close >= text.length()) {
        at = link.start();
        return Optional.empty();
      }
      description = inner(place, text.substring(at, close), true);
      at = close + 2;
    }
    return Optional.of(
        LinkSyntax.org(
            place,
            Strings.squeeze(link.group(1)).replaceAll("\\\\([\\[\\]])", "$1"),
            "bracket",
            description));
  }

  private Optional<Element> word(SourcePosition place) {
    int end = inLink ? at : LinkSyntax.endOfPlain(text, at);
    if (end > at) {
      String address = text.substring(at, end);
      at = end;
      return Optional.of(LinkSyntax.org(place, address, "plain", List.of()));
    }
    return take(SOURCE)
        .map(
            code ->
                Element.of(ElementType.INLINE_SRC_BLOCK, place, code.group(2))
                    .with("language", code.group(1)));
  }

  private Optional<Element> timestamp(SourcePosition place) {
    OrgTimestamp read = OrgTimestamp.parse(text, at, text.length());
    if (read == null) {
      return Optional.empty();
    }
    at = read.wholeRange().end();
    return Optional.of(
        TaskProperties.timestamp(place, text.substring(read.range().start(), at), read));
  }

  private Optional<Element> footnote(SourcePosition place) {
    return take(FOOTNOTE)
        .map(
            note -> {
              Element reference = Element.of(ElementType.FOOTNOTE_REFERENCE, place);
              return note.group(1) != null
                  ? reference.with("label", note.group(1)).with("type", "standard")
                  : reference
                      .with("label", note.group(2).isEmpty() ? null : note.group(2))
                      .with("type", "inline")
                      .containing(inner(place, note.group(3), false));
            });
  }

  private Optional<Element> target(SourcePosition place) {
    return take(TARGET)
        .map(
            target ->
                target.group(1) == null
                    ? Element.of(ElementType.TARGET, place, target.group(2))
                    : Element.of(ElementType.RADIO_TARGET, place, target.group(2))
                        .containing(inner(place, target.group(2), inLink)));
  }

  private Optional<Element> backslash(SourcePosition place) {
    int from = at;
    if (text.startsWith("\\(", at) || text.startsWith("\\[", at)) {
      int close = find(text.charAt(at + 1) == '(' ? "\\)" : "\\]", at + 2);
      at = close + 2;
      return close >= text.length()
          ? Optional.empty()
          : Optional.of(Element.of(ElementType.LATEX_FRAGMENT, place, text.substring(from, at)));
    }
    MatchResult command = take(COMMAND).orElse(null);
    if (command == null) {
      return take(LINE_BREAK).map(found -> Element.of(ElementType.LINE_BREAK, place));
    }
    String character = OrgEntities.characterOf(command.group(1));
    if (character.isEmpty()) {
      return Optional.of(Element.of(ElementType.LATEX_FRAGMENT, place, command.group()));
    }
    at = command.end(1) + (text.startsWith("{}", command.end(1)) ? 2 : 0);
    return Optional.of(
        Element.of(ElementType.ENTITY, place)
            .with("name", command.group(1))
            .with("utf-8", character));
  }

  /**
   * A macro node, which contains its expansion. Nested macros are not expanded, so none can loop.
   */
  private Element macro(SourcePosition place, MatchResult call) {
    List<String> arguments = OrgMacros.arguments(call.group(2));
    String expansion =
        OrgMacros.expand(place.document(), call.group(1), arguments)
            .filter(body -> !body.contains("{{{"))
            .orElse(null);
    return Element.of(ElementType.MACRO, place, call.group())
        .with("key", call.group(1).toLowerCase(Locale.ROOT))
        .with("args", arguments)
        .containing(
            expansion == null
                ? List.of(Element.text(place, call.group()))
                : inner(place, expansion, inLink));
  }

  private List<Element> inner(SourcePosition place, String inside, boolean linked) {
    return new OrgObjects(place, inside, depth + 1, linked).read();
  }

  private Optional<Element> whole(Pattern pattern, ElementType type, SourcePosition place) {
    return take(pattern).map(found -> Element.of(type, place, found.group()));
  }

  /** Moves past {@code pattern} if it starts here. */
  private Optional<MatchResult> take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    at = matcher.end();
    return Optional.of(matcher);
  }

  private int find(String closing, int from) {
    return find(closing, from, offset -> text.startsWith(closing, offset));
  }

  /** The first offset from {@code from} that {@code closes}, or one at or past the end. */
  private int find(String name, int from, IntPredicate closes) {
    int offset = Math.max(from, closings.getOrDefault(name, 0));
    while (offset < text.length() && !closes.test(offset)) {
      offset++;
    }
    closings.put(name, offset);
    return offset;
  }
}
