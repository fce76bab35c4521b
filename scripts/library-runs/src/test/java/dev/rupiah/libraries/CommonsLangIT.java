package dev.rupiah.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rupiah.testing.OnEachJdk;
import dev.rupiah.testing.Workspace;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Java that uses nothing of Rupiah's compiles to javac's class files, byte for byte. */
class CommonsLangIT {
  private static final Path SOURCES = Archives.fetched("commons-lang3-3.17.0-sources.jar");

  @OnEachJdk
  void withDefaultOptions(Workspace workspace) {
    assertSameClassFiles(workspace);
  }

  @OnEachJdk
  void withDebugInformation(Workspace workspace) {
    assertSameClassFiles(workspace, "-g");
  }

  @OnEachJdk
  void forJava8(Workspace workspace) {
    assertSameClassFiles(workspace, "--release", "8");
  }

  private static void assertSameClassFiles(Workspace workspace, String... options) {
    String sources = Archives.unpackSources(workspace, SOURCES, "java");
    String javacSaid = workspace.javac(into("javac", sources, options)).assertSucceeded().err();
    String rupiahSaid = workspace.compile(into("rupiah", sources, options)).assertSucceeded().err();

    List<String> files = Archives.files(workspace.path("javac"));
    assertThat(files).contains("org/apache/commons/lang3/StringUtils.class");
    assertThat(Archives.files(workspace.path("rupiah"))).isEqualTo(files);
    assertThat(files)
        .filteredOn(
            f -> !Arrays.equals(workspace.read("javac/" + f), workspace.read("rupiah/" + f)))
        .as("class files that differ")
        .isEmpty();
    assertThat(rupiahSaid).isEqualTo(javacSaid);
  }

  private static String[] into(String folder, String sources, String... options) {
    return Stream.concat(
            Stream.of(options), Stream.of("-encoding", "ISO-8859-1", "-d", folder, sources))
        .toArray(String[]::new);
  }
}
