package io.github.mdagenda.export.tree;

import java.util.Locale;

/** The kinds of node, as org-element names them. */
public enum ElementType {
  ORG_DATA,
  HEADLINE,
  SECTION,
  PLANNING,
  PROPERTY_DRAWER,
  NODE_PROPERTY,
  DRAWER,
  CLOCK,
  DIARY_SEXP,
  KEYWORD,
  BABEL_CALL,
  COMMENT,
  COMMENT_BLOCK,
  PARAGRAPH,
  PLAIN_LIST,
  ITEM,
  TABLE,
  TABLE_ROW,
  TABLE_CELL,
  SRC_BLOCK,
  EXAMPLE_BLOCK,
  EXPORT_BLOCK,
  FIXED_WIDTH,
  LATEX_ENVIRONMENT,
  QUOTE_BLOCK,
  CENTER_BLOCK,
  VERSE_BLOCK,
  SPECIAL_BLOCK,
  DYNAMIC_BLOCK,
  FOOTNOTE_DEFINITION,
  HORIZONTAL_RULE,
  PLAIN_TEXT,
  BOLD,
  ITALIC,
  UNDERLINE,
  STRIKE_THROUGH,
  CODE,
  VERBATIM,
  SUBSCRIPT,
  SUPERSCRIPT,
  LINK,
  TARGET,
  RADIO_TARGET,
  FOOTNOTE_REFERENCE,
  TIMESTAMP,
  STATISTICS_COOKIE,
  ENTITY,
  LATEX_FRAGMENT,
  LINE_BREAK,
  EXPORT_SNIPPET,
  INLINE_SRC_BLOCK,
  /** In Markdown, an mdexpr expression. */
  MACRO;

  /** The name in JSON, such as {@code src-block}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
