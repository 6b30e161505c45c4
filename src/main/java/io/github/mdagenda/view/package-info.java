/** Org's views over Markdown and Org alike: calendars, TODO lists, matches and skips. */
@NullMarked
package io.github.mdagenda.view;

import org.jspecify.annotations.NullMarked;
