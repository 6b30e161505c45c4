package io.github.mdagenda.format;

import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Strings;
import java.time.LocalDate;
import java.util.Optional;

/** Tells people who have plain dates switched off what the setting would find in their files. */
public final class PlainDateHint {
  private PlainDateHint() {}

  /**
   * Such as "3 plain dates lie ahead in these files"; empty if none does, or if {@code options}
   * read them already. The texts of {@code documents} are parsed again, and no file is opened.
   */
  public static Optional<String> of(Documents documents, ReadOptions options, LocalDate today) {
    if (options.notations().contains(Notation.PLAIN)) {
      return Optional.empty();
    }
    ReadOptions withPlainDates = options.with(Notation.PLAIN);
    long ahead =
        documents.all().parallelStream()
            .filter(document -> !DocumentReaders.isOrg(document.path()))
            .flatMap(
                document ->
                    DocumentReaders.read(document.source(), withPlainDates).tasks().stream())
            .filter(task -> liesAhead(task, today))
            .count();
    return ahead == 0
        ? Optional.empty()
        : Optional.of(
            Strings.count(ahead, "plain date")
                + (ahead == 1 ? " lies" : " lie")
                + " ahead in these files");
  }

  private static boolean liesAhead(Task task, LocalDate today) {
    return task.notation() == Notation.PLAIN
        && !task.isDone()
        && !task.timestamps().get(0).date().isBefore(today);
  }
}
