package io.github.mdagenda.format.markdown.plain;

import static java.util.Objects.requireNonNullElse;

import io.github.mdagenda.format.date.DayOrder;
import io.github.mdagenda.format.date.WrittenDate;
import io.github.mdagenda.format.markdown.block.Block;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Settles whether 3/4 is in March or in April, from the other dates of its file. */
final class DayOrderResolver {
  private final Set<DayOrder> inFile = EnumSet.noneOf(DayOrder.class);
  private final IdentityHashMap<Block, Set<DayOrder>> inBlock = new IdentityHashMap<>();

  /** Null once it has been read, which is when a date first needs it. */
  private @Nullable Supplier<List<DateMention>> evidence;

  DayOrderResolver(Supplier<List<DateMention>> evidence) {
    this.evidence = evidence;
  }

  private void readEvidence() {
    List<DateMention> mentions = evidence == null ? List.of() : evidence.get();
    evidence = null;
    for (DateMention mention : mentions) {
      DayOrder order = mention.date.impliedOrder();
      if (order != null && mention.date.isNumeric()) {
        inFile.add(order);
        inBlock
            .computeIfAbsent(mention.passage.block, block -> EnumSet.noneOf(DayOrder.class))
            .add(order);
      }
    }
  }

  /** The orders that {@code mention} may be in: one, unless the file does not settle it. */
  Set<DayOrder> of(DateMention mention) {
    if (!mention.date.needsOrder()) {
      return of(mention.date);
    }
    TableRow row = mention.passage.row;
    String column =
        row == null
            ? ""
            : row.columnOf(mention.passage)
                .map(name -> name.text.toLowerCase(Locale.ROOT))
                .orElse("");
    if (column.contains("dd") && column.contains("mm")) {
      return EnumSet.of(
          column.indexOf("dd") < column.indexOf("mm") ? DayOrder.DAY_FIRST : DayOrder.MONTH_FIRST);
    }
    readEvidence();
    Set<DayOrder> near = inBlock.getOrDefault(mention.passage.block, inFile);
    return near.size() == 1 ? near : EnumSet.allOf(DayOrder.class);
  }

  /** The order of a date outside any block. */
  Set<DayOrder> of(WrittenDate date) {
    if (!date.needsOrder()) {
      return EnumSet.of(requireNonNullElse(date.impliedOrder(), DayOrder.DAY_FIRST));
    }
    readEvidence();
    return inFile.size() == 1 ? inFile : EnumSet.allOf(DayOrder.class);
  }
}
