/** The one model that Markdown and Org are read into: documents, nodes, items and their dates. */
@NullMarked
package io.github.mdagenda.core.task;

import org.jspecify.annotations.NullMarked;
