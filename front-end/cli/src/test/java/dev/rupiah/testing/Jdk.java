package dev.rupiah.testing;

import java.nio.file.Path;
import java.util.List;

/**
 * An installed JDK.
 *
 * @param feature the first number of its version, such as 17
 */
public record Jdk(Path home, int feature) {
  /** The JDK that runs the tests. */
  public static Jdk current() {
    return new Jdk(Path.of(System.getProperty("java.home")), Runtime.version().feature());
  }

  /** The current JDK, then each other supported version that is installed. */
  public static List<Jdk> all() {
    return JdkFinder.FOUND;
  }

  /** The path of a program in {@code bin}, such as {@code javac}. */
  public String tool(String name) {
    return home.resolve("bin").resolve(name).toString();
  }

  @Override
  public String toString() {
    return "JDK " + feature;
  }
}
