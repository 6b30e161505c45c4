package io.github.mdagenda.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs whole commands in a folder, as a user would, without starting a process. */
public final class Cli {
  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();
  private Clock clock = Clock.fixed(Instant.parse("2026-02-10T12:00:00Z"), ZoneOffset.UTC);
  private String input = "";
  private boolean terminal;

  public Cli(Path folder) {
    this.folder = folder;
  }

  /** What a command printed and returned. */
  public record Result(int code, String out, String err) {
    public JsonNode json() {
      try {
        return new ObjectMapper().readTree(out);
      } catch (JsonProcessingException e) {
        throw new AssertionError("not JSON: " + out + err, e);
      }
    }

    /** The named fields of each entry of a JSON agenda, joined by blanks. */
    public List<String> entries(String... fields) {
      return json()
          .get("entries")
          .valueStream()
          .map(
              entry ->
                  Arrays.stream(fields)
                      .map(entry::get)
                      .map(v -> v.isArray() ? v.toString() : v.asText())
                      .collect(joining(" ")))
          .toList();
    }
  }

  public Path folder() {
    return folder;
  }

  /** A shell in the folder that drops all output. */
  Shell silentShell() {
    return shell(OutputStream.nullOutputStream(), Writer.nullWriter());
  }

  public Cli write(String path, String text) {
    return write(path, text.getBytes(UTF_8));
  }

  public Cli write(String path, byte[] bytes) {
    try {
      Files.createDirectories(folder.resolve(path).getParent());
      Files.write(folder.resolve(path), bytes);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String read(String path) {
    return new String(bytes(path), UTF_8);
  }

  public byte[] bytes(String path) {
    try {
      return Files.readAllBytes(folder.resolve(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Cli variable(String name, String value) {
    environment.put(name, value);
    return this;
  }

  public Cli input(String text) {
    input = text;
    return this;
  }

  public Cli at(Instant now) {
    clock = Clock.fixed(now, ZoneOffset.UTC);
    return this;
  }

  public Cli onTerminal() {
    terminal = true;
    return this;
  }

  /**
   * Runs a command of another build in a process that has only the variables that were set here.
   * The process has the real clock.
   */
  public Result runJar(Path jar, String... args) throws IOException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<String> command =
        new ArrayList<>(
            List.of(
                java.toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8",
                "-Duser.timezone=UTC",
                "-jar",
                jar.toAbsolutePath().toString()));
    command.addAll(List.of(args));
    Path out = Files.createTempFile(folder.getParent(), "out", ".txt");
    Path err = Files.createTempFile(folder.getParent(), "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      int code = process.onExit().orTimeout(2, TimeUnit.MINUTES).join().exitValue();
      return new Result(code, Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }

  /** Runs a command. Unless it is told otherwise, it is noon on 2026-02-10 in UTC. */
  public Result run(String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringWriter err = new StringWriter();
    int code = Main.run(shell(out, err), args);
    return new Result(code, out.toString(UTF_8), err.toString());
  }

  private Shell shell(OutputStream out, Writer err) {
    return new Shell(
        new ByteArrayInputStream(input.getBytes(UTF_8)),
        new PrintWriter(out, false, UTF_8),
        out,
        new PrintWriter(err),
        environment,
        folder,
        clock,
        terminal,
        terminal);
  }
}
