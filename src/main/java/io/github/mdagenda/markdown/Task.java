package io.github.mdagenda.markdown;

import io.github.mdagenda.outline.Box;
import io.github.mdagenda.outline.Item;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item and the syntax that it came from.
 *
 * @param block the block that holds its title
 * @param box the checkbox that finishes it
 * @param expression its {@code agenda} expression, if it is in mdexpr
 * @param fields its fields, if it is in another notation
 */
public record Task(
    Item item,
    Block block,
    @Nullable Box box,
    @Nullable Expression expression,
    List<Field> fields) {}
