/** Lets every view list the entries that other runs wrote as JSON, beside this run's own. */
@NullMarked
package io.github.mdagenda.view.merge;

import org.jspecify.annotations.NullMarked;
