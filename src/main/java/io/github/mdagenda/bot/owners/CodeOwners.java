package io.github.mdagenda.bot.owners;

import io.github.mdagenda.workspace.files.FileTooLargeException;
import io.github.mdagenda.workspace.files.FileTree;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jgit.ignore.FastIgnoreRule;

/** The rules of a CODEOWNERS file, read as GitHub reads them. */
final class CodeOwners {
  /** Where GitHub looks, in order. Only the first file that exists counts. */
  static final List<String> PLACES = List.of(".github/CODEOWNERS", "CODEOWNERS", "docs/CODEOWNERS");

  static final CodeOwners NONE = new CodeOwners(List.of());

  /** GitHub loads no file of this size. */
  private static final int TOO_MANY_BYTES = 3 * 1024 * 1024;

  private static final Pattern BLANKS = Pattern.compile("(?<!\\\\)\\s+");
  private static final Pattern PERSON = Pattern.compile("@[\\w-]+");
  private static final Pattern OWNER = Pattern.compile("@[\\w-]+(/[\\w.-]+)?|[^@]+@[^@]+");

  /** What only gitignore has: an escaped hash, a negation and a range. */
  private static final Pattern NO_RULE = Pattern.compile("^(\\\\#|!)|(?<!\\\\)\\[");

  private final List<Rule> rules;

  /**
   * One line of the file.
   *
   * @param isShallow whether it ends in a slash and a star, which unlike in gitignore leaves out
   *     the folders below
   */
  private record Rule(FastIgnoreRule pattern, boolean isShallow, List<String> people) {}

  private CodeOwners(List<Rule> rules) {
    this.rules = rules;
  }

  static CodeOwners read(FileTree tree) throws IOException {
    try {
      for (String place : PLACES) {
        if (tree.isFile(place)) {
          return tree.read(place)
              .filter(bytes -> bytes.length < TOO_MANY_BYTES)
              .map(CodeOwners::parse)
              .orElse(NONE);
        }
      }
      return NONE;
    } catch (FileTooLargeException ignoredByGitHub) {
      return NONE;
    }
  }

  /** The logins in the last rule that matches {@code file}, without teams and e-mail addresses. */
  List<String> peopleOf(String file) {
    for (int i = rules.size() - 1; i >= 0; i--) {
      Rule rule = rules.get(i);
      if (rule.pattern.isMatch(file, false, rule.isShallow)) {
        return rule.people;
      }
    }
    return List.of();
  }

  private static CodeOwners parse(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8).replace("\uFEFF", "");
    return new CodeOwners(text.lines().flatMap(line -> rule(line).stream()).toList());
  }

  /** A faulty line is skipped whole, so an earlier rule still holds for its files. */
  private static Optional<Rule> rule(String line) {
    List<String> words =
        BLANKS.splitAsStream(line.strip()).takeWhile(word -> !word.startsWith("#")).toList();
    if (line.isBlank() || words.isEmpty()) {
      return Optional.empty();
    }
    String pattern = words.get(0);
    List<String> owners = words.subList(1, words.size());
    if (NO_RULE.matcher(pattern).find() || !owners.stream().allMatch(OWNER.asMatchPredicate())) {
      return Optional.empty();
    }
    List<String> people =
        owners.stream().filter(PERSON.asMatchPredicate()).map(owner -> owner.substring(1)).toList();
    return Optional.of(new Rule(new FastIgnoreRule(pattern), pattern.endsWith("/*"), people));
  }
}
