package dev.rupiah.libraries;

import dev.rupiah.testing.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The jars that Maven fetched, and the folders made from them. */
final class Archives {
  private Archives() {}

  static Path fetched(String name) {
    String folder = System.getProperty("rupiah.libraries");
    return Path.of(Objects.requireNonNull(folder, "run this with mvn verify -Plibraries"), name);
  }

  /** Unpacks a sources jar, with the given extension, and names an argument file that lists it. */
  static String unpackSources(Workspace workspace, Path jar, String extension) {
    List<String> files =
        unpack(
            workspace,
            jar,
            name -> name.endsWith(".java"),
            name -> extension + "/" + name.replaceAll("java$", extension));
    workspace.write(extension + ".txt", String.join("\n", files));
    return "@" + extension + ".txt";
  }

  /** Writes the chosen entries under their new names, and gives those. */
  static List<String> unpack(
      Workspace workspace, Path jar, Predicate<String> chosen, UnaryOperator<String> rename) {
    List<String> names = entries(jar).stream().filter(chosen).toList();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (String name : names) {
        try (InputStream contents = zip.getInputStream(zip.getEntry(name))) {
          workspace.write(rename.apply(name), contents.readAllBytes());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return names.stream().map(rename).toList();
  }

  static List<String> entries(Path jar) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().filter(e -> !e.isDirectory()).map(ZipEntry::getName).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The files below a folder, relative to it and with forward slashes. */
  static List<String> files(Path folder) {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths
          .filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The binary names of the classes among these files. */
  static List<String> classNames(List<String> files) {
    return files.stream()
        .filter(file -> file.endsWith(".class") && !file.endsWith("-info.class"))
        .map(file -> file.replaceAll("\\.class$", "").replace('/', '.'))
        .toList();
  }
}
