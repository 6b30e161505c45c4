package io.github.mdagenda.core.task;

import io.github.mdagenda.core.text.Range;

/**
 * Another file that is part of this one.
 *
 * @param path the other file, named as {@link Document#path} would name it
 * @param range the text that asks for it
 */
public record Include(String path, Range range) {}
