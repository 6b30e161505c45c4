/** Reads {@code uml-*} blocks, and draws them as Mermaid for GitHub and as SVG for HTML. */
@NullMarked
package io.github.mdagenda.export.chart;

import org.jspecify.annotations.NullMarked;
