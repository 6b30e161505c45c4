/** Agendas and diagnostics as text for people and for programs. */
@NullMarked
package io.github.mdagenda.view.report;

import org.jspecify.annotations.NullMarked;
