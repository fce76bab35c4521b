package dev.rupiah.compiler.selftype.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * No {@code @} of Java is taken for an exact type. The fixtures put annotations wherever Java
 * allows one, mostly with no parentheses, since those would give them away.
 */
class AtSignsTest {
  @TempDir Path scratch;

  /** A folder of fixtures for each version of Java that this JDK can parse. */
  static List<Path> folders() throws URISyntaxException {
    List<Path> folders = new ArrayList<>();
    for (int version : List.of(17, 25)) {
      if (version <= Runtime.version().feature()) {
        folders.add(Path.of(AtSignsTest.class.getResource("java" + version).toURI()));
      }
    }
    return folders;
  }

  static List<Path> files() throws IOException, URISyntaxException {
    List<Path> files = new ArrayList<>();
    for (Path folder : folders()) {
      files.addAll(filesIn(folder));
    }
    return files;
  }

  @ParameterizedTest
  @MethodSource("files")
  void aRenamedFileHasTheSameTree(Path file) throws IOException {
    String name = file.getFileName().toString().replace(".java", ".rupiah");
    Parse java = Parse.of(file);
    Parse rupiah = Parse.of(Files.copy(file, scratch.resolve(name)));

    assertThat(java.nodes()).anyMatch(node -> node.contains("ANNOTATION"));
    assertThat(rupiah.diagnostics()).isEmpty();
    assertThat(rupiah.text().lines()).containsExactlyElementsOf(java.text().lines().toList());
    assertThat(rupiah.nodes()).isEqualTo(java.nodes());
  }

  @ParameterizedTest
  @MethodSource("folders")
  void theFixturesAreJava(Path folder) throws IOException {
    Stream<String> files = filesIn(folder).stream().map(Path::toString);
    String[] arguments =
        Stream.concat(Stream.of("-proc:none", "-d", scratch.toString()), files)
            .toArray(String[]::new);
    ByteArrayOutputStream messages = new ByteArrayOutputStream();

    int status = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments);

    assertThat(status).as(messages.toString(UTF_8)).isZero();
  }

  @Test
  void anExactTypeParsesOnlyInARupiahFile() throws IOException {
    String text = "class Line { @Point from; }";
    Parse java = Parse.of(Files.writeString(scratch.resolve("Line.java"), text));
    Parse rupiah = Parse.of(Files.writeString(scratch.resolve("Line.rupiah"), text));

    assertThat(java.diagnostics()).isNotEmpty();
    assertThat(rupiah.diagnostics()).isEmpty();
    assertThat(rupiah.nodes()).contains("TYPEINTERSECTION at " + text.indexOf("Point"));
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
