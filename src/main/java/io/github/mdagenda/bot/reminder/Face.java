package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.Limits;
import io.github.mdagenda.bot.post.Phrases;
import io.github.mdagenda.core.task.Item;
import io.github.mdagenda.core.text.Hashes;
import io.github.mdagenda.core.text.Strings;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a task puts on its issue, within GitHub's limits. */
record Face(
    String titleHash,
    List<String> labels,
    List<String> assignees,
    List<String> dates,
    String textHash) {

  /** Leaves room for the bot's label and for people's. */
  private static final int MOST_LABELS = Limits.LABELS_PER_ISSUE / 2;

  private static final int LONGEST_LOGIN = 64;

  static Face of(Task task, String ownLabel, String text) {
    Item item = task.item();
    Stream<String> labels =
        item.labels().stream()
            .map(label -> Strings.squeeze(Strings.printable(label).replace(',', ' ')))
            .map(label -> Strings.shorten(label, Limits.LABEL))
            .filter(label -> !label.isEmpty() && !label.equalsIgnoreCase(ownLabel));
    Stream<String> assignees =
        item.assignees().stream().filter(login -> login.length() <= LONGEST_LOGIN);
    return new Face(
        hash(title(item)),
        distinct(labels, MOST_LABELS),
        distinct(assignees, Limits.ASSIGNEES_PER_ISSUE),
        task.identity().dates(),
        hash(text));
  }

  static String title(Item item) {
    return Strings.shorten(Phrases.title(item), Limits.TITLE);
  }

  /** The title to set, unless the task's is unchanged or a person has given the issue another. */
  @Nullable String titleAfter(Face old, Issue issue, Item item) {
    return !titleHash.equals(old.titleHash) && old.titleHash.equals(hash(issue.title()))
        ? title(item)
        : null;
  }

  @Nullable List<String> labelsAfter(Face old, Issue issue) {
    return carry(old.labels, labels, issue.labels(), Limits.LABELS_PER_ISSUE);
  }

  @Nullable List<String> assigneesAfter(Face old, Issue issue) {
    return carry(old.assignees, assignees, issue.assignees(), Limits.ASSIGNEES_PER_ISSUE);
  }

  /** Makes the change from {@code was} to {@code is} in {@code present}; null if that is none. */
  private static @Nullable List<String> carry(
      List<String> was, List<String> is, List<String> present, int limit) {
    List<String> next =
        distinct(
            Stream.concat(
                present.stream().filter(name -> has(is, name) || !has(was, name)),
                is.stream().filter(name -> !has(was, name))),
            limit);
    return next.equals(present) ? null : next;
  }

  private static boolean has(List<String> names, String name) {
    return names.stream().anyMatch(name::equalsIgnoreCase);
  }

  private static List<String> distinct(Stream<String> names, int limit) {
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    return names.filter(seen::add).limit(limit).toList();
  }

  private static String hash(String text) {
    return Hashes.of(12, text.strip());
  }
}
