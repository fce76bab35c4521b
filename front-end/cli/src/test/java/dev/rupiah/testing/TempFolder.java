package dev.rupiah.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder that closing deletes. */
record TempFolder(Path path) implements AutoCloseable {
  static TempFolder create() {
    try {
      return new TempFolder(Files.createTempDirectory("rupiah-test").toRealPath());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Deletes all that the folder holds. */
  void empty() {
    delete(1);
  }

  @Override
  public void close() {
    delete(0);
  }

  /** The walk starts with the folder itself. */
  private void delete(int spared) {
    try (Stream<Path> files = Files.walk(path)) {
      for (Path file : files.skip(spared).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
