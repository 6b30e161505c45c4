package io.github.mdagenda.edit.serial;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.mdagenda.core.task.StateKeywords;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.UnencodableException;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.format.org.TodoKeywords;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns what {@link Serializer} wrote, and a filter may have changed, into a file again. */
public final class Deserializer {
  private final StateKeywords orgStates;
  private final StringBuilder text = new StringBuilder();

  /** The format and the line end of an element that a filter added without naming them. */
  private String format = "org";

  private String newline = "\n";
  private @Nullable SourceFile original;

  private Deserializer(StateKeywords orgStates) {
    this.orgStates = orgStates;
  }

  /**
   * The bytes of the file that {@code json} describes: an array, or a stream of arrays and
   * elements.
   *
   * @param orgStates the keywords to look for in an Org headline that has no {@code keyword} field
   */
  public static byte[] read(byte[] json, StateKeywords orgStates)
      throws IOException, UnencodableException {
    Deserializer file = new Deserializer(orgStates);
    for (JsonNode value : values(json)) {
      file.format = value.findPath("format").asText(file.format);
      JsonObjectReader.in(".", value).forEach(file::add);
    }
    return file.bytes();
  }

  private static List<JsonNode> values(byte[] json) throws IOException {
    StreamReadConstraints wholeFiles =
        StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build();
    ObjectMapper mapper =
        new ObjectMapper(JsonFactory.builder().streamReadConstraints(wholeFiles).build());
    List<JsonNode> values = new ArrayList<>();
    try (JsonParser parser = mapper.createParser(json)) {
      while (parser.nextToken() != null) {
        values.add(mapper.readTree(parser));
      }
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new UsageException(
          "the input is not JSON"
              + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr())
              + ": "
              + e.getOriginalMessage()
                  .replaceFirst(" \\((?:start marker|for \\w+ starting) at .*", ""),
          e);
    }
    if (values.isEmpty()) {
      throw new UsageException(
          "the input is empty; expected the JSON that mdagenda serialize prints");
    }
    return values;
  }

  private void add(JsonObjectReader element) {
    switch (element.string("type", "")) {
      case "section" -> append(element.string("text", ""));
      case "headline", "item" -> addHeadline(element);
      case "original" -> original = original(element);
      default ->
          throw element.error(
              "type", "expected an object whose type is headline, item, section or original");
    }
    element.children().forEach(this::add);
  }

  private void addHeadline(JsonObjectReader element) {
    String written = element.string("text", "").replaceFirst("(?:\\r\\n?|\\n)\\z", "");
    String end = element.string("newline", written.isEmpty() ? newline : "\n");
    if (!List.of("\n", "\r\n", "\r", "").contains(end)) {
      throw element.error("newline", "expected a line end or an empty string");
    }
    newline = end.isEmpty() ? newline : end;
    HeadlineSource head = head(element, written);
    HeadlineFields before = head.fields();
    HeadlineFields wanted = element.fieldsOr(before);
    if (wanted.equals(before)) {
      append(head.text() + end);
      return;
    }
    HeadlineSource edited = head.with(wanted);
    Optional<String> lost =
        comparable(wanted, before, edited.fields()).firstDifference(edited.fields());
    if (lost.isPresent()) {
      throw element.error(
          lost.get(),
          "this value cannot be written here: the line would be \""
              + Strings.shorten(Strings.squeeze(edited.text()), 200)
              + "\", which reads differently");
    }
    append(edited.text().lines().collect(Collectors.joining(newline)) + end);
  }

  /** The fields that the edited line must have when it is read again. */
  private static HeadlineFields comparable(
      HeadlineFields wanted, HeadlineFields before, HeadlineFields after) {
    // A title may bring markup of its own, such as a cookie, and labels make a heading a task.
    return new HeadlineFields(
        wanted.level(),
        wanted.keyword().equals(before.keyword()) ? after.keyword() : wanted.keyword(),
        wanted.priority().equals(before.priority()) ? after.priority() : wanted.priority(),
        after.title().equals(before.title()) ? wanted.title() : after.title(),
        wanted.tags().equals(before.tags()) ? after.tags() : wanted.tags());
  }

  private HeadlineSource head(JsonObjectReader element, String written) {
    boolean isTask = element.string("type", "").equals("item");
    String own =
        element.string(
            "format",
            isTask || written.startsWith("#")
                ? "markdown"
                : written.startsWith("*") ? "org" : format);
    if (own.equals("markdown")) {
      return new MarkdownHeadlineSource(
          !written.isEmpty() ? written : isTask ? "- [ ]" : "#", element.string("use", ""));
    }
    if (!own.equals("org")) {
      throw element.error("format", "expected org or markdown");
    }
    // The file's #+TODO line may be filtered out, so the element says which word is its keyword.
    String keyword = element.string("keyword", "");
    StateKeywords states =
        element.json().has("keyword")
            ? new StateKeywords(List.of(), keyword.isEmpty() ? List.of() : List.of(keyword))
            : orgStates;
    return new OrgHeadlineSource(written.isEmpty() ? "* " : written, TodoKeywords.of(states));
  }

  private static SourceFile original(JsonObjectReader element) {
    try {
      return SourceFile.decode("", Base64.getDecoder().decode(element.string("base64", "")));
    } catch (IllegalArgumentException e) {
      throw element.error("base64", "not base64: " + e.getMessage());
    }
  }

  /** Appends {@code lines}, after a line end if the text so far lacks one. */
  private void append(String lines) {
    if (!lines.isEmpty() && !text.isEmpty() && "\r\n".indexOf(text.charAt(text.length() - 1)) < 0) {
      text.append(newline);
    }
    text.append(lines);
  }

  /** The text as one edit of the original, which keeps its encoding and attachments. */
  private byte[] bytes() throws UnencodableException {
    if (original == null) {
      return text.toString().getBytes(UTF_8);
    }
    String old = original.text();
    int shorter = Math.min(old.length(), text.length());
    int head = 0;
    while (head < shorter && old.charAt(head) == text.charAt(head)) {
      head++;
    }
    head -= head > 0 && Character.isHighSurrogate(old.charAt(head - 1)) ? 1 : 0;
    int tail = 0;
    while (head + tail < shorter
        && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
      tail++;
    }
    tail -= tail > 0 && Character.isLowSurrogate(old.charAt(old.length() - tail)) ? 1 : 0;
    return original.apply(
        List.of(
            new Edit(
                new Range(head, old.length() - tail), text.substring(head, text.length() - tail))));
  }
}
