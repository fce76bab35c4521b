package dev.rupiah.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Loads a compiled program from memory, and then its class path. One loader serves both, so that a
 * package may span them and libraries can find the program's classes by name.
 */
final class ProgramLoader extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  private final CompiledProgram program;

  ProgramLoader(CompiledProgram program, ClassPath classPath) {
    super(classPath.toUrls(), ProgramLoader.class.getClassLoader());
    this.program = program;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] classFile = program.classFile(name);
    return classFile == null
        ? super.findClass(name)
        : defineClass(name, classFile, 0, classFile.length);
  }

  @Override
  public @Nullable URL findResource(String name) {
    byte[] contents = program.resource(name);
    return contents == null ? super.findResource(name) : MemoryUrl.of(name, contents);
  }

  @Override
  public Enumeration<URL> findResources(String name) throws IOException {
    List<URL> urls = new ArrayList<>();
    byte[] contents = program.resource(name);
    if (contents != null) {
      urls.add(MemoryUrl.of(name, contents));
    }
    urls.addAll(Collections.list(super.findResources(name)));
    return Collections.enumeration(urls);
  }
}
