/** Finds, reads and writes files, follows includes, and loads the configuration. */
@NullMarked
package io.github.mdagenda.workspace.files;

import org.jspecify.annotations.NullMarked;
