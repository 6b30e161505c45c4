package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.ForgeLimits;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.post.Phrases;
import io.github.mdagenda.bot.post.RichText;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Hashes;
import io.github.mdagenda.core.text.Strings;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The title, labels, assignees, dates and text that a task puts on its issue, within the server's
 * limits.
 */
record IssueContent(
    String titleHash,
    List<String> labels,
    List<String> assignees,
    List<String> dates,
    String textHash) {

  /** Leaves room for the bot's label and for people's. */
  private static final int MOST_LABELS = ForgeLimits.LABELS_PER_ISSUE / 2;

  private static final int LONGEST_LOGIN = 64;

  static IssueContent of(TaskContext context, PlanInputs inputs, String text) {
    Task task = context.task();
    Stream<String> labels =
        task.labels().stream()
            .map(label -> Strings.squeeze(Strings.printable(label).replace(',', ' ')))
            .map(label -> Strings.shorten(label, ForgeLimits.LABEL))
            .filter(label -> !label.isEmpty() && !label.equalsIgnoreCase(inputs.label()));
    Stream<String> assignees =
        inputs.assignees().apply(task).stream().filter(login -> login.length() <= LONGEST_LOGIN);
    return new IssueContent(
        hash(title(task, inputs)),
        distinct(labels, MOST_LABELS),
        distinct(assignees, ForgeLimits.ASSIGNEES_PER_ISSUE),
        context.identity().dates(),
        hash(text));
  }

  static String title(Task task, PlanInputs inputs) {
    return inputs.project().server().issueTitle(RichText.plainTitle(task));
  }

  /** The title to set, unless the task's is unchanged or a person has given the issue another. */
  @Nullable String titleAfter(IssueContent old, Issue issue, String title) {
    return !titleHash.equals(old.titleHash) && old.titleHash.equals(hash(issue.title()))
        ? title
        : null;
  }

  @Nullable List<String> labelsAfter(IssueContent old, Issue issue) {
    return carry(old.labels, labels, issue.labels(), ForgeLimits.LABELS_PER_ISSUE);
  }

  @Nullable List<String> assigneesAfter(IssueContent old, Issue issue) {
    return carry(old.assignees, assignees, issue.assignees(), ForgeLimits.ASSIGNEES_PER_ISSUE);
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

  /** What the task's issue may be called. The first release left the markup in. */
  static Stream<String> titles(Task task, PlanInputs inputs) {
    return Stream.of(title(task, inputs), Strings.shorten(Phrases.title(task), ForgeLimits.TITLE));
  }
}
