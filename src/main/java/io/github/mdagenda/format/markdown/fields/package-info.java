/**
 * Reads and edits checkbox tasks whose dates are fields, such as {@code due:2026-03-15}. Several
 * tools write these, and they can share a line.
 */
@NullMarked
package io.github.mdagenda.format.markdown.fields;

import org.jspecify.annotations.NullMarked;
