/**
 * The full syntax tree of a Markdown or Org file, with org-element's names. Only exports need it;
 * the agenda reads far less.
 */
@NullMarked
package io.github.mdagenda.export.tree;

import org.jspecify.annotations.NullMarked;
