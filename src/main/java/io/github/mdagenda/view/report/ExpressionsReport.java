package io.github.mdagenda.view.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.text.Json;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.markdown.ExpressionContexts;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import io.github.mdagenda.format.markdown.expression.Expression;
import java.io.IOException;
import java.util.Map;

/** Every mdexpr expression as JSON, from which a library in any language can do its work. */
public final class ExpressionsReport {
  private static final int VERSION = 1;

  private ExpressionsReport() {}

  public static String of(Documents documents) {
    return Json.of(
        json -> {
          json.writeStartObject();
          json.writeNumberField("version", VERSION);
          json.writeArrayFieldStart("expressions");
          for (Document document : documents.all()) {
            if (document instanceof MarkdownDocument markdown) {
              ExpressionContexts contexts = new ExpressionContexts(markdown);
              for (Expression expression : markdown.expressions()) {
                write(json, markdown.source(), expression, contexts);
              }
            }
          }
          json.writeEndArray();
          json.writeEndObject();
        });
  }

  private static void write(
      JsonGenerator json, SourceFile source, Expression expression, ExpressionContexts contexts)
      throws IOException {
    int start = expression.range().start();
    json.writeStartObject();
    Json.field(json, "file", source.path());
    json.writeNumberField("line", source.lineOf(start));
    json.writeNumberField("column", source.columnOf(start));
    Json.field(json, "context", contexts.text(expression).orElse(null));
    json.writeObjectField("context_line", contexts.line(expression).orElse(null));
    Json.field(json, "command", expression.command());
    Json.field(json, "arguments", Strings.squeeze(expression.argumentsAsWritten(source)));
    Json.field(json, "library", expression.library().name());
    Json.field(json, "url", expression.library().url());
    json.writeObjectFieldStart("options");
    for (Map.Entry<String, String> option : expression.library().options().entrySet()) {
      Json.field(json, option.getKey(), option.getValue());
    }
    json.writeEndObject();
    json.writeEndObject();
  }
}
