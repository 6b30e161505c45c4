package io.github.mdagenda.bot.github;

import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.core.text.Gfm;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds which of an issue's labels and assignees GitHub will take, after it has refused some. */
record RefusedFields(GitHubApi api) {

  /**
   * {@code labels} less those that GitHub objects to. Where it does not say which, those with no
   * letter or digit go first, since a label of emoji alone is the usual cause, and then the rest.
   *
   * @param kept the labels that stay in any case
   */
  List<String> acceptedLabels(ForgeException failure, List<String> labels, List<String> kept) {
    Optional<List<String>> named = objectedTo(failure, "labels");
    if (named.isEmpty()) {
      return labels;
    }
    return Stream.<Predicate<String>>of(
            label -> !named.get().contains(label),
            label -> label.codePoints().anyMatch(Character::isLetterOrDigit),
            label -> false)
        .map(stays -> labels.stream().filter(stays.or(kept::contains)).toList())
        .filter(fewer -> fewer.size() < labels.size())
        .findFirst()
        .orElse(labels);
  }

  /** GitHub may name the whole list for one faulty login, so each is asked about first. */
  List<String> acceptedAssignees(ForgeException failure, List<String> logins) throws IOException {
    Optional<List<String>> named = objectedTo(failure, "assignees");
    if (named.isEmpty()) {
      return logins;
    }
    List<String> assignable = assignable(logins);
    if (assignable.size() < logins.size()) {
      return assignable;
    }
    List<String> unnamed = logins.stream().filter(login -> !named.get().contains(login)).toList();
    return unnamed.size() < logins.size() ? unnamed : List.of();
  }

  List<String> assignable(List<String> logins) throws IOException {
    List<String> assignable = new ArrayList<>();
    for (String login : logins) {
      if (api.find(
              repository ->
                  api.send(
                      "GET",
                      api.path("assignees/" + Gfm.path(login).replace("/", "%2F")),
                      Map.of()))
          .isPresent()) {
        assignable.add(login);
      }
    }
    return assignable;
  }

  /** The values of {@code field} that GitHub names, if it objects to that field at all. */
  private static Optional<List<String>> objectedTo(ForgeException failure, String field) {
    List<ForgeException.Objection> found =
        failure.objections().stream().filter(objection -> objection.field().equals(field)).toList();
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(found.stream().flatMap(objection -> objection.values().stream()).toList());
  }
}
