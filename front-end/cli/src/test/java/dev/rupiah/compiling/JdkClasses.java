package dev.rupiah.compiling;

import dev.rupiah.testing.Jdk;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** The declarations of an installed JDK's compiler, and of the modules that it needs. */
final class JdkClasses implements Closeable {
  private static final List<String> MODULES = List.of("jdk.compiler", "java.compiler", "java.base");

  private final FileSystem image;
  private final Map<String, Optional<ClassNode>> found = new HashMap<>();

  JdkClasses(Jdk jdk) throws IOException {
    image =
        FileSystems.newFileSystem(URI.create("jrt:/"), Map.of("java.home", jdk.home().toString()));
  }

  Optional<ClassNode> find(String internalName) {
    return found.computeIfAbsent(
        internalName,
        name ->
            MODULES.stream()
                .map(module -> image.getPath("/modules", module, name + ".class"))
                .filter(Files::exists)
                .findFirst()
                .map(JdkClasses::read));
  }

  static ClassNode read(Path classFile) {
    try {
      ClassNode node = new ClassNode();
      new ClassReader(Files.readAllBytes(classFile)).accept(node, ClassReader.SKIP_DEBUG);
      return node;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    image.close();
  }
}
