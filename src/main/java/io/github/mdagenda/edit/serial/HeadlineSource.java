package io.github.mdagenda.edit.serial;

/** The lines of one heading or task, read apart from the file that they came from. */
sealed interface HeadlineSource permits OrgHeadlineSource, MarkdownHeadlineSource {
  HeadlineFields fields();

  /** The same lines saying {@code wanted}, as far as their syntax can. Reading them again tells. */
  HeadlineSource with(HeadlineFields wanted);

  /** Without a final line end. */
  String text();
}
