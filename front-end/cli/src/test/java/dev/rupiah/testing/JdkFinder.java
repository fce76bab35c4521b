package dev.rupiah.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Looks for the supported JDKs: in {@code JDK17_HOME} and the like, then where installers put them.
 */
final class JdkFinder {
  private static final List<Integer> SUPPORTED = List.of(17, 25);
  private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");

  static final List<Jdk> FOUND = findAll();

  private JdkFinder() {}

  private static List<Jdk> findAll() {
    List<Jdk> jdks = new ArrayList<>(List.of(Jdk.current()));
    for (int feature : SUPPORTED) {
      if (feature != Jdk.current().feature()) {
        named(feature).or(() -> installed(feature)).ifPresent(jdks::add);
      }
    }
    return List.copyOf(jdks);
  }

  private static Optional<Jdk> named(int feature) {
    String variable = "JDK" + feature + "_HOME";
    String home = System.getenv(variable);
    if (home == null || home.isEmpty()) {
      return Optional.empty();
    }
    Optional<Jdk> jdk = at(Path.of(home)).filter(found -> found.feature() == feature);
    if (jdk.isEmpty()) {
      throw new IllegalStateException(
          variable + " is " + home + ", which holds no JDK " + feature + "; correct or unset it");
    }
    return jdk;
  }

  private static Optional<Jdk> installed(int feature) {
    Path user = Path.of(System.getProperty("user.home"));
    return Stream.of(
            Path.of("/usr/lib/jvm"),
            Path.of("/usr/java"),
            Path.of("/opt/java"),
            Path.of("/Library/Java/JavaVirtualMachines"),
            Path.of("C:/Program Files/Java"),
            Path.of("C:/Program Files/Eclipse Adoptium"),
            user.resolve("Library/Java/JavaVirtualMachines"),
            user.resolve(".sdkman/candidates/java"),
            user.resolve(".jdks"))
        .filter(Files::isDirectory)
        .flatMap(folder -> children(folder).stream())
        .flatMap(folder -> Stream.of(folder, folder.resolve("Contents/Home")))
        .flatMap(home -> at(home).stream())
        .filter(jdk -> jdk.feature() == feature)
        .findFirst();
  }

  private static List<Path> children(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<Jdk> at(Path home) {
    Path release = home.resolve("release");
    boolean hasCompiler =
        Files.exists(home.resolve("bin/javac")) || Files.exists(home.resolve("bin/javac.exe"));
    if (!hasCompiler || !Files.isReadable(release)) {
      return Optional.empty();
    }
    try {
      Matcher version = VERSION.matcher(Files.readString(release));
      return version.find()
          ? Optional.of(new Jdk(home, Integer.parseInt(version.group(1))))
          : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
