/**
 * The one model that Markdown and Org are read into: documents, nodes, tasks and their dates. Start
 * with {@code Document} and {@code Task}.
 */
@NullMarked
package io.github.mdagenda.core.task;

import org.jspecify.annotations.NullMarked;
