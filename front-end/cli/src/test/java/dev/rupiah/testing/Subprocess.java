package dev.rupiah.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process to run to its end, or to kill when it takes too long. */
public final class Subprocess {
  /** These would change what a JVM does, or make it print a note. */
  private static final List<String> JAVA_VARIABLES =
      List.of(
          "CLASSPATH",
          "JAVA_TOOL_OPTIONS",
          "JDK_JAVA_OPTIONS",
          "JDK_JAVAC_OPTIONS",
          "_JAVA_OPTIONS");

  static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(2);

  private final ProcessBuilder builder;
  private Duration timeout = DEFAULT_TIMEOUT;
  private String input = "";

  public Subprocess(Path workingFolder, List<String> command) {
    builder = new ProcessBuilder(command).directory(workingFolder.toFile());
    builder.environment().keySet().removeAll(JAVA_VARIABLES);
  }

  public Subprocess env(String name, String value) {
    builder.environment().put(name, value);
    return this;
  }

  public Subprocess input(String text) {
    input = text;
    return this;
  }

  public Subprocess timeout(Duration limit) {
    timeout = limit;
    return this;
  }

  /** Starts it with no time limit, for a caller that talks to it through its input and output. */
  Process start() throws IOException {
    return builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  public Outcome run() {
    // Files never fill up as pipes do, so no threads are needed to drain them.
    try (TempFolder streams = TempFolder.create()) {
      Path out = streams.path().resolve("out");
      Path err = streams.path().resolve("err");
      builder.redirectInput(Files.writeString(streams.path().resolve("in"), input).toFile());
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      boolean ended;
      try {
        ended = process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS);
      } finally {
        if (process.isAlive()) {
          process.descendants().forEach(ProcessHandle::destroyForcibly);
          process.destroyForcibly();
        }
      }
      Outcome outcome = new Outcome(builder.command(), process.waitFor(), read(out), read(err));
      if (!ended) {
        throw new AssertionError("killed after " + timeout.toMillis() + " ms: " + outcome);
      }
      return outcome;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError("interrupted while running " + builder.command(), e);
    }
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8).replace(System.lineSeparator(), "\n");
  }
}
