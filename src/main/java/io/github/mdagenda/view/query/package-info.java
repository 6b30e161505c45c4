/** Org's views over Markdown and Org alike: calendars, TODO lists, matches and skips. */
@NullMarked
package io.github.mdagenda.view.query;

import org.jspecify.annotations.NullMarked;
