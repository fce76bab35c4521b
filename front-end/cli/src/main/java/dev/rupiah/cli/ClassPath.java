package dev.rupiah.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class path with its wildcards expanded, which {@code java} does only for its own options. */
record ClassPath(List<Path> entries) {
  /** Reads a {@code -cp} option; without one, the defaults are those of {@code java}. */
  static ClassPath parse(@Nullable String option) throws CommandException {
    String text = option != null ? option : System.getenv().getOrDefault("CLASSPATH", ".");
    List<Path> entries = new ArrayList<>();
    for (String entry : text.split(File.pathSeparator, -1)) {
      if (entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*")) {
        entries.addAll(jarsIn(pathOf(entry.substring(0, entry.length() - 1))));
      } else {
        entries.add(pathOf(entry));
      }
    }
    return new ClassPath(List.copyOf(entries));
  }

  private static Path pathOf(String entry) throws CommandException {
    return InputPaths.parse(entry.isEmpty() ? "." : entry);
  }

  private static List<Path> jarsIn(Path folder) throws CommandException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".jar") || file.toString().endsWith(".JAR"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw InputPaths.unreadable(folder, e);
    }
  }

  String toOption() {
    return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  URL[] toUrls() {
    URL[] urls = new URL[entries.size()];
    for (int i = 0; i < urls.length; i++) {
      try {
        urls[i] = entries.get(i).toAbsolutePath().normalize().toUri().toURL();
      } catch (MalformedURLException e) {
        throw new UncheckedIOException(e);
      }
    }
    return urls;
  }
}
