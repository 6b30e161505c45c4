package io.github.mdagenda.view.merge;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.view.report.JsonReport;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what {@link JsonReport} wrote in another run, usually of another repository. */
final class JsonAgenda {
  private static final String HINT = "; write one with mdagenda agenda --format json";

  private final String file;
  private final JsonParser json;

  private JsonAgenda(String file, JsonParser json) {
    this.file = file;
    this.json = json;
  }

  /**
   * The entries in {@code text}, each under its own day and with an origin. One that names no
   * repository is given the name of {@code file}. Only http and https links are kept.
   */
  static List<Entry> read(String file, String text) throws MalformedAgendaException {
    try (JsonParser json = new ObjectMapper().createParser(text)) {
      return new JsonAgenda(file, json).agenda();
    } catch (MalformedAgendaException e) {
      throw e;
    } catch (JsonProcessingException e) {
      String cause =
          e instanceof JsonEOFException ? "the file ends too soon" : e.getOriginalMessage();
      throw problem(file, e.getLocation(), "not JSON: " + Strings.shorten(cause, 120));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<Entry> agenda() throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      throw problem(
          file,
          null,
          (json.hasCurrentToken() ? "not an agenda" : "empty, so not an agenda") + HINT);
    }
    List<Entry> entries = null;
    boolean versioned = false;
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      JsonToken value = json.nextToken();
      if (name.equals("entries") && value == JsonToken.START_ARRAY) {
        entries = entries();
      } else if (name.equals("version")) {
        checkVersion();
        versioned = true;
      } else {
        json.skipChildren();
      }
    }
    if (entries == null || !versioned) {
      throw problem(
          file,
          null,
          "not an agenda, as it has no " + (versioned ? "list of entries" : "version") + HINT);
    }
    if (json.nextToken() != null) {
      throw problem(
          file,
          json.currentTokenLocation(),
          "more follows the agenda; keep each agenda in a file of its own");
    }
    return entries;
  }

  private void checkVersion() throws IOException {
    if (!json.getText().equals(Integer.toString(JsonReport.VERSION))) {
      throw problem(
          file,
          json.currentTokenLocation(),
          "this mdagenda reads agendas of version "
              + JsonReport.VERSION
              + ", not "
              + Strings.shorten(json.getText(), 20));
    }
  }

  private List<Entry> entries() throws IOException {
    // A calendar view lists a late entry twice: under its own day, and under today.
    Set<Entry> entries = new LinkedHashSet<>();
    String name = file.substring(file.lastIndexOf('/') + 1).replaceFirst("(?i)\\.json$", "");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      JsonLocation place = json.currentTokenLocation();
      try {
        entries.add(new JsonEntry(json.readValueAsTree()).read(name));
      } catch (IllegalArgumentException e) {
        throw problem(file, place, requireNonNull(e.getMessage()));
      }
    }
    return List.copyOf(entries);
  }

  private static MalformedAgendaException problem(
      String file, @Nullable JsonLocation place, String problem) {
    return place == null
        ? new MalformedAgendaException(file, 1, 1, problem)
        : new MalformedAgendaException(
            file, Math.max(1, place.getLineNr()), Math.max(1, place.getColumnNr()), problem);
  }
}
