package io.github.mdagenda.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The process's output. It remembers why a write failed, which a {@code PrintWriter} does not. */
final class StandardOutput extends OutputStream {
  private final OutputStream stream = new FileOutputStream(FileDescriptor.out);
  private @Nullable IOException failure;

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      if (failure == null) {
        stream.write(bytes, offset, length);
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  /** Why output was lost, unless its reader only stopped reading, as {@code head} does. */
  Optional<String> loss() {
    return failure == null
        ? Optional.empty()
        : Optional.of(Main.explain(failure)).filter(why -> !why.equals(closedPipeMessage()));
  }

  /** Java gives no error number, and the system's words depend on the language, so ask for them. */
  private static String closedPipeMessage() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return "";
    } catch (IOException e) {
      return Main.explain(e);
    }
  }
}
