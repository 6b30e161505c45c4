package io.github.mdagenda.bot.marker;

import io.github.mdagenda.bot.forge.ForgeLimits;
import io.github.mdagenda.core.text.Hashes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An issue's body: a marker, the bot's text, an end mark, and whatever people wrote around them.
 * The marker lists a hash of each of the bot's lines, so what people type between them is kept too.
 */
public final class MarkedBody {
  public static final MarkedBody EMPTY = new MarkedBody("", "", "", List.of());

  private static final String END = "<!-- /mdagenda -->";
  private static final String LINES = "lines";

  /** The hashes of the lines take this part of the room, at most, as long as lines are rows. */
  private static final double SHARE_OF_HASHES = 0.15;

  private final String before;
  private final String managed;
  private final String after;
  private final List<String> ownLines;

  private MarkedBody(String before, String managed, String after, List<String> ownLines) {
    this.before = before;
    this.managed = managed;
    this.after = after;
    this.ownLines = ownLines;
  }

  /** Takes {@code body} apart. Without a marker, all of it is people's. */
  public static MarkedBody of(String body) {
    Matcher marker = Marker.SYNTAX.matcher(body);
    if (!marker.find()) {
      return new MarkedBody("", "", body.isBlank() ? "" : "\n\n" + body, List.of());
    }
    int end = body.indexOf(END, marker.end());
    return new MarkedBody(
        body.substring(0, marker.start()),
        body.substring(marker.end(), end < 0 ? body.length() : end),
        end < 0 ? "" : body.substring(end + END.length()),
        Marker.find(body).orElseThrow().list(LINES));
  }

  /** The marker in {@code body}, without the part that only this class needs. */
  public static Optional<Marker> marker(String body) {
    return Marker.find(body).map(marker -> marker.with(LINES, ""));
  }

  /** How long a text may be, beside {@code marker} and what people wrote. */
  public int room(Marker marker) {
    return (int) ((ForgeLimits.BODY - with(marker, "").length()) * (1 - SHARE_OF_HASHES));
  }

  /** The lines with a tick box in the bot's text. */
  public List<BoxLine> boxes() {
    return managed.lines().flatMap(line -> BoxLine.parse(line).stream()).toList();
  }

  /** This body with each of those lines changed. */
  public MarkedBody withBoxes(UnaryOperator<BoxLine> change) {
    Stream<String> lines =
        Stream.of(managed.split("\r?\n", -1))
            .map(line -> BoxLine.parse(line).map(change).map(BoxLine::render).orElse(line));
    return new MarkedBody(before, lines.collect(Collectors.joining("\n")), after, ownLines);
  }

  /** This body with another marker and the same text. */
  public String with(Marker marker) {
    return before + marker.with(LINES, ownLines).render() + managed + END + after;
  }

  /** This body with another marker and text. People's lines within the old text follow the new. */
  public String with(Marker marker, String text) {
    List<String> hashes =
        text.lines().filter(line -> !line.isBlank()).map(MarkedBody::hash).toList();
    String peoplesLines = peoplesLines();
    return before
        + marker.with(LINES, hashes).render()
        + "\n"
        + text.strip()
        + "\n\n"
        + END
        + (peoplesLines.isEmpty() ? "" : "\n\n" + peoplesLines + "\n")
        + after;
  }

  private String peoplesLines() {
    List<String> expected = new ArrayList<>(ownLines);
    StringBuilder peoplesLines = new StringBuilder();
    for (String line : managed.lines().toList()) {
      if (line.isBlank() || !expected.remove(hash(line))) {
        peoplesLines.append(line).append('\n');
      }
    }
    return peoplesLines.toString().replaceAll("\n{3,}", "\n\n").strip();
  }

  private static String hash(String line) {
    return Hashes.of(6, BoxLine.blank(line).strip());
  }
}
