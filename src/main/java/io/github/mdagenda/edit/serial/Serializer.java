package io.github.mdagenda.edit.serial;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Json;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.edit.move.HeadingLevels;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.expression.Expression;
import io.github.mdagenda.format.markdown.expression.Library;
import io.github.mdagenda.format.org.OrgDocument;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Writes a document as a JSON array of headlines, tasks (type {@code item}) and sections, which
 * together hold all its text. {@link Deserializer} reads it back.
 */
public final class Serializer {
  /** Each level is two of JSON, and Jackson stops at a thousand. */
  private static final int DEEPEST = 400;

  private final Document document;
  private final SourceFile source;
  private final JsonGenerator json;
  private final Map<Integer, Block> headings;
  private final NavigableMap<Integer, Expression> expressions = new TreeMap<>();

  /** Where the text starts that no element holds yet. */
  private int unwritten;

  private Serializer(Document document, JsonGenerator json) {
    this.document = document;
    this.source = document.source();
    this.json = json;
    this.headings =
        document instanceof MarkdownDocument markdown
            ? HeadingLevels.headingsByLine(markdown)
            : Map.of();
  }

  public static String of(Document document) {
    return Json.of(json -> new Serializer(document, json).write());
  }

  private void write() throws IOException {
    if (document instanceof MarkdownDocument markdown) {
      markdown
          .expressions()
          .forEach(expression -> expressions.put(expression.range().start(), expression));
    }
    json.writeStartArray();
    nodes(document.nodes(), 1);
    section(source.text().length());
    byte[] stored = source.bytes();
    if (!Arrays.equals(stored, source.text().getBytes(UTF_8))) {
      json.writeStartObject();
      json.writeStringField("type", "original");
      json.writeBinaryField("base64", stored);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void nodes(List<Node> nodes, int depth) throws IOException {
    for (Node node : nodes) {
      if ((node.kind() == Node.Kind.HEADING || node.task() != null)
          && node.range().start() >= unwritten) {
        element(node, depth);
      } else {
        nodes(node.children(), depth);
      }
    }
  }

  private void element(Node node, int depth) throws IOException {
    if (depth > DEEPEST) {
      throw new UsageException(
          "%s:%s: headlines nest more than %s deep, which JSON readers refuse"
              .formatted(source.path(), node.line(), DEEPEST));
    }
    section(node.range().start());
    int last = lastLine(node);
    Range head = new Range(unwritten, source.lineEnd(last));
    unwritten = source.lineStart(last + 1);
    json.writeStartObject();
    json.writeStringField("type", node.kind() == Node.Kind.HEADING ? "headline" : "item");
    json.writeStringField("text", source.text(head));
    if (document instanceof OrgDocument org) {
      fields(OrgHeadlineSource.fieldsOf(org.entryAt(node.line()).orElseThrow().headline()), "org");
    } else {
      String uses = uses(head);
      fields(new MarkdownHeadlineSource(source.text(head), uses).fields(), "markdown");
      writeUnlessUsual("", "use", uses);
    }
    writeUnlessUsual("\n", "newline", source.text(new Range(head.end(), unwritten)));
    json.writeArrayFieldStart("children");
    nodes(node.children(), depth + 1);
    section(node.range().end());
    json.writeEndArray();
    json.writeEndObject();
  }

  private int lastLine(Node node) {
    Task task = node.task();
    int last = task == null || document instanceof OrgDocument ? node.line() : task.lastLine();
    Block heading = headings.get(node.line());
    return heading == null ? last : Math.max(last, HeadingLevels.lastLine(source, heading));
  }

  /** The {@code use}s that the expressions in {@code head} depend on, and a filter might drop. */
  private String uses(Range head) {
    Set<String> uses = new LinkedHashSet<>();
    for (Expression expression : expressions.subMap(head.start(), head.end()).values()) {
      Library library = expression.library();
      if (library.url() != null) {
        StringBuilder use =
            new StringBuilder("{use [" + expression.command() + "](" + library.url() + ") with");
        library
            .options()
            .forEach((key, value) -> use.append(' ').append(key).append('=').append(value));
        uses.add(use + " mdexpr}$");
      }
    }
    return String.join(" ", uses);
  }

  private void fields(HeadlineFields fields, String format) throws IOException {
    if (fields.level() > 0) {
      json.writeNumberField("level", fields.level());
    }
    Json.field(json, "keyword", fields.keyword().isEmpty() ? null : fields.keyword());
    Json.field(json, "priority", fields.priority().isEmpty() ? null : fields.priority());
    json.writeStringField("title", fields.title());
    Json.strings(json, "tags", fields.tags());
    json.writeStringField("format", format);
  }

  private void writeUnlessUsual(String usual, String name, String value) throws IOException {
    if (!value.equals(usual)) {
      json.writeStringField(name, value);
    }
  }

  private void section(int end) throws IOException {
    if (end > unwritten) {
      json.writeStartObject();
      json.writeStringField("type", "section");
      json.writeStringField("text", source.text(new Range(unwritten, end)));
      json.writeEndObject();
      unwritten = end;
    }
  }
}
