/**
 * Converts one document, with all that it includes, to HTML, Markdown, text, JSON or an outline.
 */
@NullMarked
package io.github.mdagenda.export;

import org.jspecify.annotations.NullMarked;
