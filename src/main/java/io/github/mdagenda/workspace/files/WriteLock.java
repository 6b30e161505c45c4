package io.github.mdagenda.workspace.files;

import io.github.mdagenda.core.text.Hashes;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Lets one of a user's commands at a time read, change and write files. The lock is on an empty
 * file in the system's temporary folder, and ends with the process however that ends.
 */
public final class WriteLock {
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);
  private static final long PAUSE_MILLIS = 10;

  private final @Nullable FileChannel channel;

  /** The system's lock belongs to the whole process, so its threads take turns here. */
  private static final Semaphore THREADS = new Semaphore(1);

  private WriteLock(@Nullable FileChannel channel) {
    this.channel = channel;
  }

  /** Waits until no other command holds the lock. The caller must {@link #release} it. */
  public static WriteLock acquire() throws IOException {
    THREADS.acquireUninterruptibly();
    WriteLock lock = new WriteLock(open());
    boolean held = false;
    try {
      lock.await();
      held = true;
      return lock;
    } finally {
      if (!held) {
        lock.release();
      }
    }
  }

  public void release() throws IOException {
    try {
      if (channel != null) {
        channel.close();
      }
    } finally {
      THREADS.release();
    }
  }

  private void await() throws IOException {
    long start = System.nanoTime();
    while (channel != null && channel.tryLock() == null) {
      if (System.nanoTime() - start > LONGEST_WAIT.toNanos()) {
        throw new IOException(
            "nothing was changed, because another mdagenda has held "
                + file()
                + " for "
                + LONGEST_WAIT.toMinutes()
                + " minutes");
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
    }
  }

  /** Without a temporary folder to write in, {@link Folder#replace} is the only guard. */
  private static @Nullable FileChannel open() {
    try {
      return FileChannel.open(
          file(), StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    } catch (IOException unwritable) {
      return null;
    }
  }

  private static Path file() {
    String user = Hashes.of(12, System.getProperty("user.name"));
    return Path.of(System.getProperty("java.io.tmpdir"), "mdagenda-" + user + ".lock");
  }
}
