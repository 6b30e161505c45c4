package io.github.mdagenda.export.tree;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Entities;

/**
 * The common entities of Org, such as {@code \alpha}. Most have the name that they have in HTML.
 */
final class OrgEntities {
  private static final Set<String> GREEK =
      Set.of(
          "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi psi omega"
              .split(" "));

  /** HTML has 2,000 more names, which would also match words in paths such as C:\target. */
  private static final Set<String> SYMBOLS =
      Set.of(
          ("larr rarr uarr darr harr lArr rArr hArr leftarrow rightarrow Leftarrow Rightarrow ndash mdash hellip bull dagger euro trade "
                  + "lsquo rsquo ldquo rdquo ensp emsp thinsp le ge leq geq ne approx equiv pm minus sum prod int infin forall check vert ast star")
              .split(" "));

  private static final Map<String, String> OWN =
      Map.of(
          "to",
          "→",
          "gets",
          "←",
          "dots",
          "…",
          "ldots",
          "…",
          "infty",
          "∞",
          "neq",
          "≠",
          "cdot",
          "⋅",
          "checkmark",
          "✓",
          "under",
          "_",
          "LaTeX",
          "LaTeX");

  private OrgEntities() {}

  /** What {@code name} stands for, or nothing. */
  static String characterOf(String name) {
    boolean inHtml =
        Entities.isBaseNamedEntity(name)
            || SYMBOLS.contains(name)
            || GREEK.contains(name.toLowerCase(Locale.ROOT));
    return inHtml ? Entities.getByName(name) : OWN.getOrDefault(name, "");
  }
}
