package dev.rupiah.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A class-data-sharing archive of the compiler, made once for each JDK. Loading javac is about half
 * of the time that a small compilation takes.
 */
final class StartupArchive {
  private static final Map<Jdk, List<String>> OPTIONS = new ConcurrentHashMap<>();

  private static final String TRAINING_SOURCE =
      """
      import java.util.function.Supplier;

      class Box<T> {
        static <U> Supplier<Box<U>> maker() { return () -> new Box<>(); }
        String describe(Object o) { return o instanceof Box<?> box ? "a " + box : "other"; }
      }
      """;

  private StartupArchive() {}

  /** The JVM options that use the archive; none if this JVM cannot write one. */
  static List<String> options(Jdk jdk) {
    return OPTIONS.computeIfAbsent(jdk, StartupArchive::create);
  }

  private static List<String> create(Jdk jdk) {
    try (Workspace workspace = new Workspace(jdk)) {
      workspace.write("Box.rupiah", TRAINING_SOURCE);
      workspace.java(
          "-XX:ArchiveClassesAtExit=a.jsa", "-jar", Project.jar().toString(), "Box.rupiah");
      if (!Files.exists(workspace.path("a.jsa"))) {
        return List.of();
      }
      Path archive = Files.write(Files.createTempFile("rupiah", ".jsa"), workspace.read("a.jsa"));
      archive.toFile().deleteOnExit();
      return List.of("-XX:SharedArchiveFile=" + archive);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
