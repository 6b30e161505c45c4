package io.github.mdagenda.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The real process. Under {@code LANG=C} Java garbles non-ASCII arguments and the working folder;
 * Linux still has their bytes in {@code /proc}.
 */
final class HostProcess {
  private HostProcess() {}

  @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal().
  static Shell shell(StandardOutput out) throws IOException {
    Clock clock = new HostClock();
    Path folder =
        isGarbled(System.getProperty("user.dir"))
            ? Path.of("/proc/self/cwd").toRealPath()
            : Path.of("").toAbsolutePath();
    // System.console() is absent when stdin is redirected, so the launcher says what it sees.
    String said = System.getProperty("mdagenda.terminal");
    boolean terminal = said != null ? Boolean.parseBoolean(said) : System.console() != null;
    return new Shell(
        System.in,
        writer(out),
        out,
        writer(new FileOutputStream(FileDescriptor.err)),
        environment(),
        folder,
        clock,
        terminal,
        Boolean.getBoolean("mdagenda.errorTerminal")
            || (said == null && isTerminal(Path.of("/proc/self/fd/2"))));
  }

  static String[] arguments(String[] args) throws IOException {
    if (!isGarbled(String.join(" ", args))) {
      return args;
    }
    String[] all =
        new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8).split("\0", -1);
    return Arrays.copyOfRange(all, all.length - 1 - args.length, all.length - 1);
  }

  /**
   * A workflow's own {@code LANG} or {@code LC_ALL} replaces the image's, but inputs stay UTF-8.
   */
  private static Map<String, String> environment() throws IOException {
    Map<String, String> variables = new HashMap<>(System.getenv());
    Path raw = Path.of("/proc/self/environ");
    if (!StandardCharsets.US_ASCII.newEncoder().canEncode(String.join("", variables.values()))
        && Files.isReadable(raw)) {
      for (String entry : new String(Files.readAllBytes(raw), UTF_8).split("\0", -1)) {
        String[] sides = entry.split("=", 2);
        if (sides.length == 2 && !isGarbled(entry)) {
          variables.put(sides[0], sides[1]);
        }
      }
    }
    return variables;
  }

  private static boolean isTerminal(Path descriptor) throws IOException {
    String device =
        Files.isSymbolicLink(descriptor) ? Files.readSymbolicLink(descriptor).toString() : "";
    return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
  }

  private static boolean isGarbled(String text) {
    return text.indexOf('\uFFFD') >= 0 && Files.exists(Path.of("/proc/self"));
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(stream, true, UTF_8);
  }
}
