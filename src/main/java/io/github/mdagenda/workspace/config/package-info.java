/** The settings, and how flags, inputs and configuration files combine to set them. */
@NullMarked
package io.github.mdagenda.workspace.config;

import org.jspecify.annotations.NullMarked;
