/**
 * Finds, reads and writes files. Start at {@link
 * io.github.mdagenda.workspace.files.DocumentLoader}, which reads a selection of files and what
 * they include.
 */
@NullMarked
package io.github.mdagenda.workspace.files;

import org.jspecify.annotations.NullMarked;
