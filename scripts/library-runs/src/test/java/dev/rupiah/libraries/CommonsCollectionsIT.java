package dev.rupiah.libraries;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rupiah.testing.OnEachJdk;
import dev.rupiah.testing.Outcome;
import dev.rupiah.testing.Project;
import dev.rupiah.testing.Workspace;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A library that is all generics behaves as before once its files are renamed to .rupiah. */
class CommonsCollectionsIT {
  private static final Path SOURCES = Archives.fetched("commons-collections4-4.4-sources.jar");
  private static final Path TESTS = Archives.fetched("commons-collections4-4.4-tests.jar");
  private static final int TEST_COUNT = 70_367;

  private static final Build JAVAC = new Build("javac", List.of());
  private static final Build RUPIAH =
      new Build("rupiah-out", List.of("-javaagent:" + Project.jar() + "=verbose"));

  /** A folder of the library's classes, and what a JVM needs to run them. */
  private record Build(String folder, List<String> jvmOptions) {}

  /** What {@link SuiteRunner} reported. */
  private record Report(int testCount, List<String> failures) {
    /** The failures without their places, since the two builds name their files differently. */
    List<String> testsAndExceptions() {
      return failures.stream().map(line -> line.split("\t")).map(f -> f[0] + " " + f[1]).toList();
    }
  }

  @OnEachJdk
  void behavesAsJavacsBuild(Workspace workspace) throws URISyntaxException {
    String java = Archives.unpackSources(workspace, SOURCES, "java");
    String rupiah = Archives.unpackSources(workspace, SOURCES, "rupiah");
    // The library's lists have methods that clash with those that Java 21 gave to List.
    workspace.write("options", "--release 17 -encoding ISO-8859-1");
    workspace.javac("@options", "-d", JAVAC.folder(), java).assertSucceeded();
    workspace.compile("@options", "-d", RUPIAH.folder(), rupiah).assertSucceeded();

    assertSameClassesAndSerialVersions(workspace);
    assertSameTestResults(workspace);
  }

  private static void assertSameClassesAndSerialVersions(Workspace workspace)
      throws URISyntaxException {
    List<String> classes = classesOf(workspace, JAVAC);
    assertThat(classesOf(workspace, RUPIAH)).isEqualTo(classes);
    workspace.write("classes.txt", String.join("\n", classes));

    Outcome expected = run(workspace, JAVAC, ClassCensus.class, "classes.txt");
    Outcome actual = run(workspace, RUPIAH, ClassCensus.class, "classes.txt");
    assertThat(actual.outLines()).hasSameSizeAs(classes).isEqualTo(expected.outLines());
    assertThat(actual.errLines())
        .contains("rupiah: rewrote org.apache.commons.collections4.map.LRUMap")
        .allMatch(line -> line.startsWith("rupiah: rewrote "));
  }

  private static void assertSameTestResults(Workspace workspace) throws URISyntaxException {
    Archives.unpack(
        workspace, TESTS, name -> !name.endsWith(".class"), name -> "src/test/resources/" + name);
    // The choice that the library's POM makes.
    List<String> tests =
        Archives.classNames(Archives.entries(TESTS)).stream()
            .filter(name -> name.matches(".*\\.(?!Abstract|BulkTest)\\w*Test"))
            .toList();
    workspace.write("tests.txt", String.join("\n", tests));

    Report expected = runTests(workspace, JAVAC);
    if (workspace.jdk().feature() == 17) {
      assertThat(expected).isEqualTo(new Report(TEST_COUNT, List.of()));
    }
    // The suite runs more tests on later JDKs, so there the javac build alone is the measure.
    Report actual = runTests(workspace, RUPIAH);
    assertThat(actual.testCount())
        .isEqualTo(expected.testCount())
        .isGreaterThanOrEqualTo(TEST_COUNT);
    assertThat(actual.testsAndExceptions())
        .as("the first failures are %s", actual.failures().stream().limit(20).toList())
        .containsExactlyInAnyOrderElementsOf(expected.testsAndExceptions());
    System.out.printf(
        "%s: %d tests; %d fail with javac, %d with Rupiah%n",
        workspace, actual.testCount(), expected.failures().size(), actual.failures().size());
  }

  private static List<String> classesOf(Workspace workspace, Build build) {
    return Archives.classNames(Archives.files(workspace.path(build.folder())));
  }

  private static Report runTests(Workspace workspace, Build build) throws URISyntaxException {
    String file = build.folder() + ".report";
    run(workspace, build, SuiteRunner.class, "tests.txt", file);
    List<String> lines = new String(workspace.read(file), UTF_8).lines().toList();
    return new Report(Integer.parseInt(lines.get(0)), lines.subList(1, lines.size()));
  }

  private static Outcome run(Workspace workspace, Build build, Class<?> main, String... arguments)
      throws URISyntaxException {
    String classPath =
        String.join(
            File.pathSeparator,
            build.folder(),
            TESTS.toString(),
            Archives.fetched("collections-test-path") + File.separator + "*",
            Path.of(main.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    List<String> command = new ArrayList<>(build.jvmOptions());
    command.addAll(List.of("-Xmx512m", "-cp", classPath, main.getName()));
    command.addAll(List.of(arguments));
    return workspace
        .javaProcess(command.toArray(String[]::new))
        .timeout(Duration.ofMinutes(10))
        .run()
        .assertSucceeded();
  }
}
