package io.github.mdagenda.view.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.agenda.Deadline;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Json;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The agenda as JSON. Fields may be added, but none is ever removed or changed. */
public final class JsonReport {
  public static final int VERSION = 1;

  private JsonReport() {}

  /** Writes {@code agenda}, whose own entries are in {@code repository} if that is known. */
  public static String of(Agenda agenda, @Nullable String repository, LineLinks links) {
    return Json.of(
        json -> {
          json.writeStartObject();
          json.writeNumberField("version", VERSION);
          Json.field(json, "today", agenda.today());
          json.writeArrayFieldStart("entries");
          for (Entry entry : agenda.entries()) {
            json.writeStartObject();
            writeEntry(json, entry);
            Entry.Origin origin = entry.origin();
            Json.field(json, "repository", origin == null ? repository : origin.repository());
            Json.field(json, "url", links.to(entry));
            json.writeEndObject();
          }
          json.writeEndArray();
          json.writeArrayFieldStart("diagnostics");
          for (Diagnostic diagnostic : agenda.diagnostics()) {
            writeDiagnostic(json, diagnostic);
          }
          json.writeEndArray();
          json.writeEndObject();
        });
  }

  private static void writeEntry(JsonGenerator json, Entry entry) throws IOException {
    Task task = entry.task();
    Deadline deadline = entry.deadline();
    Json.field(json, "date", entry.date());
    Json.field(json, "due", entry.due());
    Json.field(json, "time", entry.time());
    Json.field(json, "kind", entry.kind().word());
    Json.field(json, "file", task.file());
    json.writeNumberField("line", task.line());
    Json.field(json, "title", task.title());
    Json.field(json, "state", task.state().isEmpty() ? null : task.state());
    json.writeBooleanField("done", task.isDone());
    Json.field(json, "deadline", deadline == null ? null : deadline.date());
    Json.field(json, "deadline_time", deadline == null ? null : deadline.time());
    Json.strings(json, "labels", task.labels());
    Json.strings(json, "assignees", task.assignees());
    Json.field(json, "priority", task.priority());
    Json.strings(json, "path", task.path());
    Json.field(json, "note", entry.note().isEmpty() ? null : entry.note());
    Json.field(json, "notation", task.notation().key());
  }

  private static void writeDiagnostic(JsonGenerator json, Diagnostic diagnostic)
      throws IOException {
    json.writeStartObject();
    Json.field(json, "file", diagnostic.file());
    json.writeNumberField("line", diagnostic.line());
    json.writeNumberField("column", diagnostic.column());
    Json.field(json, "severity", diagnostic.severity().word());
    Json.field(json, "message", diagnostic.message());
    json.writeEndObject();
  }
}
