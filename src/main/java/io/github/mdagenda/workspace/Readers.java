package io.github.mdagenda.workspace;

import io.github.mdagenda.markdown.MarkdownReader;
import io.github.mdagenda.org.OrgReader;
import io.github.mdagenda.outline.Document;
import io.github.mdagenda.outline.ReadOptions;
import io.github.mdagenda.text.SourceFile;

/** Picks the reader for a file by its name. */
public final class Readers {
  private Readers() {}

  public static boolean isOrg(String path) {
    return path.regionMatches(true, path.length() - 4, ".org", 0, 4);
  }

  public static Document read(SourceFile source, ReadOptions options) {
    return isOrg(source.path())
        ? OrgReader.read(source, options)
        : MarkdownReader.read(source, options);
  }
}
