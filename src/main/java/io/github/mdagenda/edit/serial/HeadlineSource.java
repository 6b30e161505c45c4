package io.github.mdagenda.edit.serial;

/** The lines of one heading or task, read apart from the file that they came from. */
sealed interface HeadlineSource permits OrgHeadlineSource, MarkdownHeadlineSource {
  HeadlineFields fields();

  /**
   * These lines, changed to say {@code wanted} as far as their syntax can. Compare {@link #fields}
   * of the result to see whether it could.
   */
  HeadlineSource with(HeadlineFields wanted);

  /** The lines, without a final line end. */
  String text();
}
