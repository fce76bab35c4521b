package dev.rupiah.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The file given to {@code run}, and what must be known of it before it is compiled. */
record SourceFile(Path path, SourceOutline outline) {
  static boolean hasSourceExtension(String name) {
    return name.endsWith(".rupiah") || name.endsWith(".java");
  }

  static SourceFile read(String name) throws CommandException {
    if (!hasSourceExtension(name)) {
      throw new CommandException(
          ExitStatus.BAD_USAGE,
          "run takes a .rupiah or .java file, not '"
              + name
              + "'; run compiled classes with java -javaagent:rupiah.jar");
    }
    Path path = InputPaths.existing(name);
    try {
      String text = new String(Files.readAllBytes(path), Charset.defaultCharset());
      return new SourceFile(path, SourceOutline.parse(stemOf(path), text));
    } catch (IOException e) {
      throw InputPaths.unreadable(path, e);
    }
  }

  private static String stemOf(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.substring(0, name.lastIndexOf('.'));
  }

  String fileName() {
    return String.valueOf(path.getFileName());
  }

  /** The file's name without its extension. */
  String stem() {
    return stemOf(path);
  }

  /** The name that javac demands of this file: that of its public class, if it has one. */
  String requiredFileName() {
    return outline.publicClass().orElse(stem()) + fileName().substring(stem().length());
  }

  /** The binary name of a top-level class of this file. */
  String qualify(String simpleName) {
    return outline.packageName().isEmpty() ? simpleName : outline.packageName() + "." + simpleName;
  }

  /** The folder above the package's folders; empty if the file does not lie in such folders. */
  Optional<Path> sourceRoot() {
    Path folder = path.toAbsolutePath().normalize().getParent();
    String packageName = outline.packageName();
    while (folder != null && !packageName.isEmpty()) {
      int dot = packageName.lastIndexOf('.');
      if (!packageName.substring(dot + 1).equals(String.valueOf(folder.getFileName()))) {
        return Optional.empty();
      }
      packageName = packageName.substring(0, Math.max(dot, 0));
      folder = folder.getParent();
    }
    return Optional.ofNullable(folder);
  }
}
