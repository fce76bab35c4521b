package dev.rupiah.cli;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Walks the classes of a class file, a jar or a folder, and passes on only well-formed ones. */
final class ClassFiles {
  private static final byte[] CLASS_MAGIC = {(byte) 0xCA, (byte) 0xFE, (byte) 0xBA, (byte) 0xBE};
  private static final byte[] ZIP_MAGIC = {'P', 'K'};
  private static final int MAJOR_VERSION_OFFSET = 6;

  /** Puts a class before the classes nested in it. */
  private static final Comparator<String> BY_CLASS_NAME =
      Comparator.comparing(name -> name.substring(0, name.length() - ".class".length()));

  /** What to do with each class. */
  interface Action {
    void accept(byte[] classFile) throws CommandException;
  }

  private ClassFiles() {}

  /** Visits the classes in the order of their names, and returns how many there were. */
  static int forEach(Path input, Action action) throws CommandException {
    try {
      if (Files.isDirectory(input)) {
        return inFolder(input, action);
      }
      byte[] head;
      try (InputStream in = Files.newInputStream(input)) {
        head = in.readNBytes(CLASS_MAGIC.length);
      }
      if (startsWith(head, CLASS_MAGIC) || input.toString().endsWith(".class")) {
        action.accept(checked(input.toString(), Files.readAllBytes(input)));
        return 1;
      }
      if (startsWith(head, ZIP_MAGIC) || input.toString().endsWith(".jar")) {
        return inJar(input, action);
      }
      throw badInput(input + " is not a class file, a jar or a folder; name compiled code");
    } catch (IOException e) {
      throw InputPaths.unreadable(input, e);
    } catch (UncheckedIOException e) {
      throw InputPaths.unreadable(input, new IOException(e.getCause()));
    }
  }

  private static int inFolder(Path folder, Action action) throws IOException, CommandException {
    List<Path> files;
    try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      files =
          paths
              .filter(path -> path.toString().endsWith(".class") && Files.isRegularFile(path))
              .sorted(Comparator.comparing(Path::toString, BY_CLASS_NAME))
              .toList();
    }
    for (Path file : files) {
      action.accept(checked(file.toString(), Files.readAllBytes(file)));
    }
    return files.size();
  }

  private static int inJar(Path jar, Action action) throws IOException, CommandException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      List<? extends ZipEntry> entries =
          zip.stream()
              .filter(entry -> entry.getName().endsWith(".class"))
              .sorted(Comparator.comparing(ZipEntry::getName, BY_CLASS_NAME))
              .toList();
      for (ZipEntry entry : entries) {
        try (InputStream in = zip.getInputStream(entry)) {
          action.accept(checked(entry.getName() + " in " + jar, in.readAllBytes()));
        }
      }
      return entries.size();
    } catch (ZipException | EOFException e) {
      throw badInput(
          jar + " is truncated or damaged (" + e.getMessage() + "); build or fetch it again");
    }
  }

  private static byte[] checked(String origin, byte[] bytes) throws CommandException {
    if (!startsWith(bytes, CLASS_MAGIC)) {
      throw badInput(origin + " is not a class file; compile it again");
    }
    try {
      new ClassReader(bytes).accept(new ClassNode(), 0);
      return bytes;
    } catch (RuntimeException e) {
      // ASM checks next to nothing, so damage shows as whatever exception it happens to cause.
      if (String.valueOf(e.getMessage()).startsWith("Unsupported class file")) {
        int version = ByteBuffer.wrap(bytes).getChar(MAJOR_VERSION_OFFSET);
        throw badInput(origin + " has class file version " + version + "; it needs a newer Rupiah");
      }
      throw badInput(origin + " is truncated or damaged; compile it again");
    }
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return bytes.length >= prefix.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }

  private static CommandException badInput(String message) {
    return new CommandException(ExitStatus.BAD_INPUT, message);
  }
}
