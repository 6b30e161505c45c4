/** Writes tasks as an iCalendar feed (RFC 5545). The same tasks always give the same bytes. */
@NullMarked
package io.github.mdagenda.view.calendar;

import org.jspecify.annotations.NullMarked;
