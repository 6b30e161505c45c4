package io.github.mdagenda.format.org;

import io.github.mdagenda.core.text.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A headline and its own text, up to the next headline of any level.
 *
 * @param cookies the statistics cookies in the headline
 * @param timestamps active and inactive ones in the headline, properties and text, but not those of
 *     the planning line, of clocks or in blocks
 * @param section what follows the planning line and the property drawer
 * @param hidden whether it is in a COMMENT or ARCHIVE tree, and so in no agenda
 */
public record OrgEntry(
    Headline headline,
    List<Range> cookies,
    PlanningLine planning,
    PropertyDrawer drawer,
    List<OrgTimestamp> timestamps,
    ListContainer section,
    boolean hidden,
    @Nullable OrgEntry parent) {
  /** From its first star to the next headline's. */
  public Range range() {
    return new Range(headline.starsRange().start(), section.range().end());
  }

  /** Its own property with this upper-case name, or else the nearest ancestor's, or the file's. */
  public @Nullable String inheritedProperty(String name, OrgSettings settings) {
    for (OrgEntry entry = this; entry != null; entry = entry.parent) {
      String value = entry.drawer.values().get(name);
      if (value != null) {
        return value;
      }
    }
    return settings.property(name);
  }
}
