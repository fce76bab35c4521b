package dev.rupiah.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rupiah.testing.Jdk;
import dev.rupiah.testing.Outcome;
import dev.rupiah.testing.Project;
import dev.rupiah.testing.Subprocess;
import dev.rupiah.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/**
 * Runs the script in a small copy of the project's layout, with a PATH of its own. The mvn there
 * only copies the packaged jar, since a real build would replace the jar that other tests run.
 */
@EnabledOnOs({OS.LINUX, OS.MAC})
class LauncherScriptIT {
  private static final String SCRIPT = "my project/scripts/rupiah";
  private static final String SOURCE = "my project/runtime/src/main/java/A.java";
  private static final String TEST = "my project/agent/src/test/java/ATest.java";
  private static final String VERSION = "rupiah " + Project.version();

  private final Workspace workspace = new Workspace(Jdk.current());

  @BeforeEach
  void layOutProject() throws IOException {
    for (String name :
        List.of(SOURCE, TEST, "my project/pom.xml", "my project/front-end/pom.xml")) {
      workspace.write(name, "");
    }
    Path script =
        workspace.write(SCRIPT, Files.readString(Project.root().resolve("scripts/rupiah")));
    assertThat(Project.root().resolve("scripts/rupiah")).isExecutable();
    writeMaven("echo chatter; cat >/dev/null; mkdir -p target; cp \"$BUILT\" target/rupiah.jar");
    for (String tool : List.of("cat", "cp", "dirname", "find", "mkdir", "readlink")) {
      Files.createSymbolicLink(workspace.path("bin/" + tool), onPath(tool));
    }
    Files.createSymbolicLink(workspace.path("link"), workspace.path("").relativize(script));
  }

  @AfterEach
  void deleteProject() {
    workspace.close();
  }

  @Test
  void buildsWithoutTouchingTheProgramsStreams() {
    workspace.write(
        "Echo.java",
        """
        class Echo {
          public static void main(String[] args) {
            System.out.println(args[0] + new java.util.Scanner(System.in).nextLine());
            System.exit(5);
          }
        }
        """);
    Outcome outcome = script(SCRIPT, "run", "Echo.java", "a  * ").input("typed\n").run();
    assertThat(outcome.assertStatus(5).outLines()).containsExactly("a  * typed");
    assertThat(outcome.err()).contains("building").doesNotContain("chatter");
  }

  @Test
  void followsAChainOfLinks() throws IOException {
    Files.createSymbolicLink(workspace.path("bin/rupiah"), Path.of("../link"));
    Files.createSymbolicLink(workspace.path("absolute"), workspace.path("bin/rupiah"));
    script("absolute", "--version").run().assertPrinted(VERSION);
  }

  @Test
  void buildsAgainOnlyWhenTheJarsInputsChange() throws IOException {
    assertThat(builds()).as("with no jar").isTrue();
    assertThat(builds()).as("with nothing changed").isFalse();
    ageProject();
    workspace.write(TEST, "changed");
    assertThat(builds()).as("with a test changed").isFalse();
    workspace.write(SOURCE, "changed");
    assertThat(builds()).as("with a source changed").isTrue();
    ageProject();
    Files.delete(workspace.path(SOURCE));
    assertThat(builds()).as("with a source deleted").isTrue();
    ageProject();
    workspace.write("my project/front-end/pom.xml", "changed");
    assertThat(builds()).as("with a pom changed").isTrue();
  }

  @Test
  void showsWhyABuildFailed() {
    writeMaven("echo the reason; exit 1");
    Outcome outcome = script(SCRIPT, "--version").run();
    assertThat(outcome.assertRefused(3, "the reason", "the build failed").out()).isEmpty();
  }

  @Test
  void namesAMissingTool() throws IOException {
    script(SCRIPT).env("JAVA_HOME", "").run().assertRefused(3, "no java on the PATH");
    script(SCRIPT).env("JAVA_HOME", "bin").run().assertRefused(3, "JAVA_HOME is bin");
    Files.delete(workspace.path("bin/mvn"));
    script(SCRIPT).run().assertRefused(3, "no mvn on the PATH");
  }

  @Test
  void takesJavaFromThePathWithoutJavaHome() throws IOException {
    Files.createSymbolicLink(workspace.path("bin/java"), Path.of(workspace.jdk().tool("java")));
    script(SCRIPT, "--version").env("JAVA_HOME", "").run().assertPrinted(VERSION);
  }

  private boolean builds() {
    return script(SCRIPT, "--version").run().assertPrinted(VERSION).err().contains("building");
  }

  /** Dates everything back, so that a change shows however coarse the file system's clock is. */
  private void ageProject() throws IOException {
    FileTime past = FileTime.from(Instant.now().minusSeconds(60));
    try (Stream<Path> files = Files.walk(workspace.path("my project"))) {
      for (Path file : files.toList()) {
        Files.setLastModifiedTime(file, past);
      }
    }
  }

  private Subprocess script(String... nameAndArguments) {
    return workspace
        .process(
            Stream.concat(Stream.of("/bin/sh"), Stream.of(nameAndArguments)).toArray(String[]::new))
        .env("PATH", workspace.path("bin").toString())
        .env("JAVA_HOME", workspace.jdk().home().toString())
        .env("BUILT", Project.jar().toString());
  }

  private void writeMaven(String commands) {
    Path maven = workspace.write("bin/mvn", "#!/bin/sh\n" + commands + "\n");
    assertThat(maven.toFile().setExecutable(true)).isTrue();
  }

  private static Path onPath(String tool) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, tool))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + tool + " on the PATH"));
  }
}
