package io.github.mdagenda.bot.index;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.identity.KeyFilter;
import io.github.mdagenda.bot.marker.Marker;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * Keeps an {@link IssueIndex} in a marker's field: compressed with zlib, whose checksum exposes an
 * edit, and in Base64. It names its repository, since issue numbers mean nothing in another.
 */
public final class IndexFormat {
  public static final String FIELD = "index";

  private static final int VERSION = 1;
  private static final int MOST_BYTES = 4 << 20;

  private interface Writing {
    void to(DataOutputStream out) throws IOException;
  }

  private IndexFormat() {}

  /** The index in {@code marker}, unless it has none that is whole and about this repository. */
  public static Optional<IssueIndex> read(Marker marker, String repository) {
    try (InputStream zipped =
        new InflaterInputStream(
            new ByteArrayInputStream(Base64.getUrlDecoder().decode(marker.get(FIELD))))) {
      DataInputStream in =
          new DataInputStream(new ByteArrayInputStream(zipped.readNBytes(MOST_BYTES)));
      return in.readByte() == VERSION && in.readUTF().equalsIgnoreCase(repository)
          ? read(in)
          : Optional.empty();
    } catch (IOException | IllegalArgumentException | DateTimeException damaged) {
      return Optional.empty();
    }
  }

  public static Marker write(Marker marker, IssueIndex index, String repository) {
    byte[] bytes =
        compressed(
            out -> {
              out.writeByte(VERSION);
              out.writeUTF(repository);
              out.writeUTF(index.since().toString());
              out.writeInt(index.toRead().size());
              int previous = 0;
              for (int number : index.toRead()) {
                out.writeInt(number - previous);
                previous = number;
              }
              write(out, index.copies());
              out.writeInt(index.highest());
              out.writeByte(index.keys().bits());
              out.writeInt(index.keys().hashes().size());
              out.write(index.keys().encode());
            });
    return marker.with(FIELD, Base64.getUrlEncoder().withoutPadding().encodeToString(bytes));
  }

  static int size(List<Issue> copies) {
    return compressed(out -> write(out, copies)).length;
  }

  private static Optional<IssueIndex> read(DataInputStream in) throws IOException {
    Instant since = Instant.parse(in.readUTF());
    List<Integer> toRead = new ArrayList<>();
    int number = 0;
    for (int left = in.readInt(); left > 0; left--) {
      number += in.readInt();
      toRead.add(number);
    }
    List<Issue> copies = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      copies.add(readCopy(in));
    }
    int highest = in.readInt();
    return KeyFilter.decode(in.readByte(), in.readInt(), in.readAllBytes())
        .map(keys -> new IssueIndex(since, toRead, copies, keys, highest));
  }

  private static Issue readCopy(DataInputStream in) throws IOException {
    return new Issue(
        in.readInt(),
        in.readUTF(),
        in.readUTF(),
        in.readUTF(),
        Issue.State.valueOf(in.readUTF()),
        new Issue.Closing(
            in.readUTF(), Instant.parse(in.readUTF()), Issue.Cause.valueOf(in.readUTF())),
        Instant.parse(in.readUTF()),
        in.readUTF().lines().toList(),
        List.of(),
        0);
  }

  private static void write(DataOutputStream out, List<Issue> copies) throws IOException {
    out.writeInt(copies.size());
    for (Issue copy : copies) {
      Issue.Closing closing =
          Objects.requireNonNullElse(
              copy.closing(), new Issue.Closing("", copy.updatedAt(), Issue.Cause.UNKNOWN));
      out.writeInt(copy.number());
      for (Object field :
          List.of(
              copy.title(),
              copy.body(),
              copy.author(),
              copy.state(),
              closing.by(),
              closing.at(),
              closing.cause(),
              copy.updatedAt(),
              String.join("\n", copy.labels()))) {
        out.writeUTF(field.toString());
      }
    }
  }

  private static byte[] compressed(Writing writing) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
      writing.to(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
