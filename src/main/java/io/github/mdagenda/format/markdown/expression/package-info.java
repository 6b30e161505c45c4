/**
 * Finds the expressions of a file, written as <code>{arguments command}$</code>, and what each
 * applies to.
 */
@NullMarked
package io.github.mdagenda.format.markdown.expression;

import org.jspecify.annotations.NullMarked;
