package io.github.mdagenda.core.agenda;

import io.github.mdagenda.core.text.Gfm;
import org.jspecify.annotations.Nullable;

/** Gives the address of a line, where the files have one. */
public interface LineLinks {
  LineLinks NONE = (file, line) -> null;

  @Nullable String to(String file, int line);

  /** The address of a whole file, as the server draws it. */
  default @Nullable String toFile(String file) {
    String line = to(file, 1);
    return line == null ? null : line.replaceFirst("[?#].*", "");
  }

  /** The address of the entry's line, in its own repository if it was merged in. */
  default @Nullable String to(Entry entry) {
    Entry.Origin origin = entry.origin();
    return origin != null ? origin.url() : to(entry.task().file(), entry.task().line());
  }

  /** Links to the source view of files on GitHub, under a repository's address. */
  static LineLinks onGitHub(String repositoryUrl, String revision) {
    return (file, line) ->
        repositoryUrl + "/blob/" + Gfm.path(revision) + "/" + Gfm.path(file) + "?plain=1#L" + line;
  }

  /** The same on Gitea and Forgejo, whose addresses tell a commit from a branch. */
  static LineLinks onGitea(String repositoryUrl, String revision) {
    String kind = revision.matches("\\p{XDigit}{40,}") ? "/src/commit/" : "/src/branch/";
    return (file, line) ->
        repositoryUrl
            + kind
            + Gfm.path(revision)
            + "/"
            + Gfm.path(file)
            + "?display=source#L"
            + line;
  }
}
