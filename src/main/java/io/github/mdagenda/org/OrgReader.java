package io.github.mdagenda.org;

import io.github.mdagenda.outline.Document;
import io.github.mdagenda.outline.ReadOptions;
import io.github.mdagenda.text.SourceFile;
import io.github.mdagenda.text.UsageException;

/** Reads an Org file. */
public final class OrgReader {
  private OrgReader() {}

  @SuppressWarnings("DoNotCallSuggester")
  public static Document read(SourceFile source, ReadOptions options) {
    throw new UsageException("Org files cannot be read yet");
  }
}
