/** The stage that commits to the default branch, or proposes a pull request where it may not. */
@NullMarked
package io.github.mdagenda.bot.files;

import org.jspecify.annotations.NullMarked;
