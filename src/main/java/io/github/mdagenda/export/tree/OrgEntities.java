package io.github.mdagenda.export.tree;

import java.util.Locale;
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

  private OrgEntities() {}

  /** The text that the entity {@code name} stands for; empty if it is unknown. */
  static String characterOf(String name) {
    boolean inHtml =
        Entities.isBaseNamedEntity(name)
            || SYMBOLS.contains(name)
            || GREEK.contains(name.toLowerCase(Locale.ROOT));
    if (inHtml) {
      return Entities.getByName(name);
    }
    return switch (name) {
      case "to" -> "→";
      case "gets" -> "←";
      case "dots", "ldots" -> "…";
      case "infty" -> "∞";
      case "neq" -> "≠";
      case "cdot" -> "⋅";
      case "checkmark" -> "✓";
      case "under" -> "_";
      case "LaTeX" -> "LaTeX";
      default -> "";
    };
  }
}
