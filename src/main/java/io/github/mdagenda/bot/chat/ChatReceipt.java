package io.github.mdagenda.bot.chat;

import io.github.mdagenda.bot.dashboard.DigestHistory;
import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.marker.Marker;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What became of one day's message.
 *
 * @param isSent false while it is owed
 * @param usual when a scheduled or manual run last sent one; only the label keeps this
 */
record ChatReceipt(LocalDate day, boolean isSent, @Nullable LocalTime usual) {
  private static final String FIELD = "chat";
  private static final Pattern NOTE =
      Pattern.compile(" ?\\[chat (sent|owed) (\\d{4}-\\d\\d-\\d\\d)(?: (\\d\\d:\\d\\d))?]");

  /** The last word of the {@code digests} and the label's {@code description}. */
  static Optional<ChatReceipt> latest(List<Comment> digests, String description) {
    return all(digests, description)
        .max(Comparator.comparing(ChatReceipt::day).thenComparing(ChatReceipt::isSent));
  }

  static Stream<ChatReceipt> all(List<Comment> digests, String description) {
    return Stream.concat(
        inLabel(description).stream(),
        digests.stream().flatMap(digest -> inDigest(digest).stream()));
  }

  static Optional<ChatReceipt> inLabel(String description) {
    Matcher note = NOTE.matcher(description);
    return note.find() ? parse(note.group(1), note.group(2), note.group(3)) : Optional.empty();
  }

  private static Optional<ChatReceipt> inDigest(Comment digest) {
    Marker marker = DigestHistory.markerOf(digest);
    return marker.get(FIELD).isEmpty()
        ? Optional.empty()
        : parse(marker.get(FIELD), marker.get("day"), null);
  }

  private static Optional<ChatReceipt> parse(String state, String day, @Nullable String time) {
    try {
      return Optional.of(
          new ChatReceipt(
              LocalDate.parse(day),
              state.equals("sent"),
              time == null ? null : LocalTime.parse(time)));
    } catch (DateTimeException damaged) {
      return Optional.empty();
    }
  }

  /** The body of {@code digest} with this in its marker. */
  String addedTo(Comment digest) {
    return digest
        .body()
        .stripLeading()
        .replaceFirst(
            "<!--.*?-->",
            Matcher.quoteReplacement(DigestHistory.markerOf(digest).with(FIELD, state()).render()));
  }

  /** What people wrote in a label's {@code description}, followed by this. */
  String addedTo(String description) {
    String note = " [chat " + state() + " " + day + (usual == null ? "" : " " + usual) + "]";
    return (NOTE.matcher(description).replaceAll("") + note).strip();
  }

  private String state() {
    return isSent ? "sent" : "owed";
  }
}
