package io.github.mdagenda.export.chart;

/**
 * Text that may have been given a colour, as in {@code Title@color-red}.
 *
 * @param colour in CSS, or empty
 */
public record ColouredText(String text, String colour) {}
