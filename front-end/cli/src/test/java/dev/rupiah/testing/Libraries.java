package dev.rupiah.testing;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Hands the tests' own dependencies to the programs that they run. */
public final class Libraries {
  private Libraries() {}

  /** The jar or folder that a class came from. */
  public static Path homeOf(Class<?> member) {
    try {
      return Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A class path of {@value Workspace#CLASSES} and the homes of these classes. */
  public static String classPath(Class<?>... members) {
    Stream<String> homes = Stream.of(members).map(member -> homeOf(member).toString());
    return Stream.concat(Stream.of(Workspace.CLASSES), homes)
        .collect(Collectors.joining(File.pathSeparator));
  }
}
