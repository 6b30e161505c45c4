package io.github.mdagenda.view.report;

import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.agenda.Deadline;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Strings;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The agenda as CSV (RFC 4180), in which no cell can become a spreadsheet's formula. */
public final class CsvReport {
  private static final List<String> COLUMNS =
      List.of(
          "date",
          "due",
          "time",
          "kind",
          "file",
          "line",
          "title",
          "state",
          "done",
          "deadline",
          "deadline_time",
          "labels",
          "assignees",
          "priority",
          "repository",
          "url");

  /** Where the list separator is a semicolon, a spreadsheet starts a cell after each one too. */
  private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\s\\h\"]*+[=+\\-@＝＋－＠])");

  private CsvReport() {}

  /** Writes {@code agenda}, whose own entries are in {@code repository} if that is known. */
  public static String of(Agenda agenda, @Nullable String repository, LineLinks links) {
    List<List<?>> rows = new ArrayList<>(List.of(COLUMNS));
    agenda.entries().forEach(entry -> rows.add(cells(entry, repository, links)));
    return of(rows);
  }

  /** Writes any rows. Null is an empty cell. */
  public static String of(List<List<?>> rows) {
    StringWriter text = new StringWriter();
    try (CsvGenerator csv =
        new CsvFactory()
            .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
            .createGenerator(text)) {
      csv.setSchema(CsvSchema.emptySchema().withLineSeparator("\r\n"));
      for (List<?> row : rows) {
        write(csv, row);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static List<?> cells(Entry entry, @Nullable String repository, LineLinks links) {
    Task task = entry.task();
    Deadline deadline = entry.deadline();
    Entry.Origin origin = entry.origin();
    return Arrays.asList(
        entry.date(),
        entry.due(),
        entry.time(),
        entry.kind().word(),
        task.file(),
        task.line(),
        task.title(),
        task.state(),
        task.isDone(),
        deadline == null ? null : deadline.date(),
        deadline == null ? null : deadline.time(),
        String.join(",", task.labels()),
        String.join(",", task.assignees()),
        task.priority(),
        origin == null ? repository : origin.repository(),
        links.to(entry));
  }

  private static void write(CsvGenerator csv, List<?> cells) throws IOException {
    csv.writeStartArray();
    for (Object cell : cells) {
      csv.writeString(
          FORMULA.matcher(Strings.printable(Objects.toString(cell, ""))).replaceAll("$1'"));
    }
    csv.writeEndArray();
  }
}
