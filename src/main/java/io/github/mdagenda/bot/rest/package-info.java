/** What the adapters share: sending requests with care, and reading a commit as a tree of files. */
@NullMarked
package io.github.mdagenda.bot.rest;

import org.jspecify.annotations.NullMarked;
