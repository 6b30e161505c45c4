package io.github.mdagenda.bot.forge;

import io.github.mdagenda.standin.World;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** A repository on some server, and what the people there do behind the adapter's back. */
public interface ForgeFixture extends AutoCloseable {
  /** Connects anew, as each run does, with an empty checkout. */
  Forge connect() throws IOException;

  /** Connects with a token that may open a pull request. */
  default Forge connectToPropose() throws IOException {
    return connect();
  }

  /** Whom the server names as the author of the bot's posts. */
  String botLogin();

  /** This and the following are the acts of {@link World#PERSON}, who may push. */
  int open(String title, String... labels);

  void close(int issue);

  long comment(int issue, String text);

  void editComment(long id, String text);

  int thumbsUp(long comment);

  /** Commits to {@code branch}, which starts from main if it is new. */
  String commit(String branch, Map<String, byte[]> files, String mode);

  void protectMain();

  void merge(int pullRequest);

  /** Moves on so far that the server's clock shows it, and returns the new time. */
  Instant later();

  /** The mode of each file in a commit. */
  Map<String, String> modes(String commit);

  byte[] file(String commit, String path);

  List<String> parents(String commit);

  /** Whether the latest check of that name on the commit would block a merge. */
  boolean fails(String commit, String check);

  @Override
  void close();
}
