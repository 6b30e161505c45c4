/** The agenda as one HTML file. The list is plain markup; its script adds the grid and filters. */
@NullMarked
package io.github.mdagenda.view.page;

import org.jspecify.annotations.NullMarked;
