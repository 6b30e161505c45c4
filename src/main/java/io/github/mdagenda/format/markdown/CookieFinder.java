package io.github.mdagenda.format.markdown;

import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.block.CheckboxFinder;
import io.github.mdagenda.format.markdown.block.MaskedText;
import io.github.mdagenda.format.markdown.block.TitleReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;

/** Finds Org-style {@code [2/5]} and {@code [40%]} in Markdown's headings and list items. */
public final class CookieFinder {
  private CookieFinder() {}

  /** What is between the brackets of each cookie, in the order of the file. */
  public static List<Range> in(MarkdownDocument document) {
    SourceFile source = document.source();
    if (!TitleReader.mayHoldCookie(source.text())
        || !TitleReader.COOKIE.matcher(source.text()).find()) {
      return List.of();
    }
    List<Range> cookies = new ArrayList<>();
    for (Block block : document.blocks()) {
      if (block.kind() == Block.Kind.HEADING
          || (block.opensBullet() && block.kind() == Block.Kind.PARAGRAPH)) {
        MaskedText masked = MaskedText.of(source, block);
        Checkbox box = CheckboxFinder.ofAnyStatus(source, block);
        for (Matcher cookie = TitleReader.COOKIE.matcher(masked.text()); cookie.find(); ) {
          Range inside = new Range(masked.base() + cookie.start(1), masked.base() + cookie.end(1));
          if (box == null || inside.start() != box.offset()) {
            cookies.add(inside);
          }
        }
      }
    }
    return cookies;
  }
}
