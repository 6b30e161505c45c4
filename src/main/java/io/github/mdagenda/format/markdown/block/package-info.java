/** Splits Markdown into blocks, and finds the boxes, titles and readable text of each. */
@NullMarked
package io.github.mdagenda.format.markdown.block;

import org.jspecify.annotations.NullMarked;
