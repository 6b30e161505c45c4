package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.identity.Identity;
import io.github.mdagenda.outline.Item;
import io.github.mdagenda.outline.Node;
import java.util.List;

/**
 * An item, with what the planner must know of its surroundings.
 *
 * @param others the fingerprints of its look-alikes that have no issue
 * @param isWanted whether the {@code match} setting lets it have an issue
 * @param isFaulty whether a warning or an error stands on its lines
 * @param parts the checkboxes and tasks beneath it
 */
record Task(
    Item item,
    Identity identity,
    List<String> others,
    boolean isWanted,
    boolean isFaulty,
    List<Node> parts) {}
