/** Reads and edits the bullets of Logseq. */
@NullMarked
package io.github.mdagenda.format.markdown.logseq;

import org.jspecify.annotations.NullMarked;
