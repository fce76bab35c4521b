package dev.rupiah.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** The class files of a program, held in memory under their resource names. */
final class CompiledProgram {
  private final Map<String, byte[]> files;

  private CompiledProgram(Map<String, byte[]> files) {
    this.files = files;
  }

  static CompiledProgram read(Path folder) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(path -> path.toString().endsWith(".class")).toList()) {
        String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
        files.put(name, Files.readAllBytes(file));
      }
    }
    return new CompiledProgram(files);
  }

  byte @Nullable [] resource(String name) {
    return files.get(name);
  }

  byte @Nullable [] classFile(String binaryName) {
    return resource(binaryName.replace('.', '/') + ".class");
  }

  /** The binary names of the top-level classes that a source file declares, in no set order. */
  List<String> topLevelClassesOf(SourceFile source) {
    List<String> names = new ArrayList<>();
    for (byte[] classFile : files.values()) {
      ClassNode type = header(classFile);
      if (type.nestHostClass == null && comesFrom(type, source, source.fileName())) {
        names.add(type.name.replace('/', '.'));
      }
    }
    return names;
  }

  /** Makes stack traces name the user's file where a copy of it was compiled. */
  CompiledProgram withSourceRenamed(SourceFile source) {
    Map<String, byte[]> renamed = new TreeMap<>(files);
    renamed.replaceAll(
        (name, classFile) ->
            comesFrom(header(classFile), source, source.requiredFileName())
                ? withSourceFile(classFile, source.fileName())
                : classFile);
    return new CompiledProgram(renamed);
  }

  private static boolean comesFrom(ClassNode type, SourceFile source, String fileName) {
    String simpleName = type.name.substring(type.name.lastIndexOf('/') + 1);
    return fileName.equals(type.sourceFile)
        && type.name.replace('/', '.').equals(source.qualify(simpleName));
  }

  private static ClassNode header(byte[] classFile) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, ClassReader.SKIP_CODE);
    return type;
  }

  private static byte[] withSourceFile(byte[] classFile, String fileName) {
    ClassReader reader = new ClassReader(classFile);
    ClassWriter writer = new ClassWriter(reader, 0);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public void visitSource(@Nullable String source, @Nullable String debug) {
            super.visitSource(fileName, debug);
          }
        },
        0);
    return writer.toByteArray();
  }
}
