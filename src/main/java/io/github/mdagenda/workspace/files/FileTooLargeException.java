package io.github.mdagenda.workspace.files;

import java.nio.file.FileSystemException;

/** A file is over {@link FileTree#MAX_FILE_BYTES}. */
public final class FileTooLargeException extends FileSystemException {
  private static final long serialVersionUID = 1;

  public FileTooLargeException() {
    super(null, null, "it is larger than the limit of 16 MB");
  }
}
