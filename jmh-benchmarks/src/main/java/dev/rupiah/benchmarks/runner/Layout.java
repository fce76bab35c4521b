package dev.rupiah.benchmarks.runner;

import java.nio.file.Path;

/**
 * Where the things to measure are.
 *
 * @param build the folder in which Maven built this module
 */
record Layout(Path rupiahJar, Path build) {
  static Layout fromSystemProperties() {
    return new Layout(property("rupiah.jar"), property("benchmarks.build"));
  }

  /** A program of the JDK that is being measured, which is the one that runs this class. */
  static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  String agentOption() {
    return "-javaagent:" + rupiahJar;
  }

  Path erasedClasses() {
    return build.resolve("classes");
  }

  Path reifiedClasses() {
    return build.resolve("reified-classes");
  }

  Path librarySources() {
    return build.resolve("library-sources.jar");
  }

  private static Path property(String name) {
    String value = System.getProperty(name);
    if (value == null) {
      throw new UsageException(
          "the system property " + name + " is not set; use scripts/benchmark");
    }
    return Path.of(value).toAbsolutePath();
  }
}
