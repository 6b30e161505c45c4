package io.github.mdagenda.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.msgpack.core.MessagePack;
import org.msgpack.core.MessagePackException;
import org.msgpack.core.MessageUnpacker;
import org.msgpack.value.ValueType;

/**
 * The images after a file's {@code \x1E\x1E}: sections of MessagePack or JSON, each a map that may
 * have a {@code Tag:} before it.
 */
final class Attachments {
  /** What an address starts with, before the key of an attachment in Base64. */
  static final String SCHEME = "data:with/messagepack;base64,";

  static {
    // Otherwise msgpack-core uses sun.misc.Unsafe, of which Java warns from version 24 on.
    System.setProperty("msgpack.universal-buffer", "true");
  }

  private static final Pattern SECTION = Pattern.compile("[\\s\\x1E]*+(?:([\\w-]++):\\s*+)?");

  /** The first bytes of the kinds of image that browsers show. */
  private static final Map<String, String> SIGNATURES =
      Map.of(
          "\u0089PNG", "png",
          "\u00FF\u00D8\u00FF", "jpeg",
          "GIF8", "gif",
          "RIFF", "webp",
          "<svg", "svg+xml",
          "<?xml", "svg+xml");

  private final byte[] bytes;

  /** The values of each section, by its tag. The first section is also under the empty tag. */
  private final Map<String, Map<String, String>> sections = new HashMap<>();

  private Attachments(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Reads the sections before the first malformed one, which is reported to {@code fault}. */
  static Attachments read(byte[] bytes, Consumer<String> fault) {
    Attachments attachments = new Attachments(bytes);
    Matcher start = SECTION.matcher(new String(bytes, ISO_8859_1));
    for (int at = 0, count = 1; start.find(at) && start.end() < bytes.length; count++) {
      Map<String, String> values = new HashMap<>();
      attachments.sections.putIfAbsent("", values);
      attachments.sections.putIfAbsent(Objects.toString(start.group(1), ""), values);
      try {
        at =
            start.end()
                + (bytes[start.end()] == '{'
                    ? attachments.json(start.end(), values)
                    : attachments.messagePack(start.end(), values));
      } catch (IOException | MessagePackException e) {
        fault.accept(
            "section "
                + count
                + " of the attachments is cut short, or is not a map in MessagePack or JSON");
        break;
      }
    }
    return attachments;
  }

  /** The key in {@code address}, such as {@code Avatar:"image1"}; if it is not Base64, as it is. */
  static String key(String address) {
    String encoded = address.substring(SCHEME.length());
    try {
      return new String(Base64.getDecoder().decode(encoded), UTF_8).strip();
    } catch (IllegalArgumentException notBase64) {
      return encoded;
    }
  }

  Optional<String> find(String key) {
    int colon = key.startsWith("\"") ? -1 : key.indexOf(':');
    String name = key.substring(colon + 1).strip().replaceFirst("^\"(.*)\"$", "$1");
    return Optional.ofNullable(
        sections.getOrDefault(key.substring(0, Math.max(0, colon)), Map.of()).get(name));
  }

  /** Reads the strings of one section and returns its length. */
  private int json(int start, Map<String, String> values) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(bytes, start, bytes.length - start)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        if (json.nextToken() == JsonToken.VALUE_STRING) {
          values.put(json.currentName(), json.getText());
        }
        json.skipChildren();
      }
      return (int) json.currentLocation().getByteOffset();
    }
  }

  private int messagePack(int start, Map<String, String> values) throws IOException {
    try (MessageUnpacker data =
        MessagePack.newDefaultUnpacker(bytes, start, bytes.length - start)) {
      for (int left = data.unpackMapHeader(); left > 0; left--) {
        values.put(next(data), next(data));
      }
      return (int) data.getTotalReadBytes();
    }
  }

  /** Reads a string as it is, an image as a {@code data:} address, and anything else as "". */
  private String next(MessageUnpacker data) throws IOException {
    ValueType type = data.getNextFormat().getValueType();
    if (!type.isRawType()) {
      data.skipValue();
      return "";
    }
    int length = type.isStringType() ? data.unpackRawStringHeader() : data.unpackBinaryHeader();
    if (length > bytes.length) {
      throw new IOException("a value is longer than the file");
    }
    byte[] value = data.readPayload(length);
    String head = new String(value, 0, Math.min(length, 8), ISO_8859_1);
    return SIGNATURES.entrySet().stream()
        .filter(kind -> head.startsWith(kind.getKey()))
        .map(
            kind ->
                "data:image/"
                    + kind.getValue()
                    + ";base64,"
                    + Base64.getEncoder().encodeToString(value))
        .findFirst()
        .orElseGet(() -> new String(value, UTF_8));
  }
}
