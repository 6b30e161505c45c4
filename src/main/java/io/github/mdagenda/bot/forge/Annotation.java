package io.github.mdagenda.bot.forge;

import io.github.mdagenda.core.text.Severity;

/** A remark on one line of a file. */
public record Annotation(String file, int line, Severity severity, String title, String message) {}
