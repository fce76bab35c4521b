package dev.rupiah.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rupiah.testing.OnEachJdk;
import dev.rupiah.testing.Outcome;
import dev.rupiah.testing.Project;
import dev.rupiah.testing.Workspace;
import java.util.stream.Stream;

class MainIT {
  @OnEachJdk
  void helpNamesCommandsAndAgentOptions(Workspace workspace) {
    String help = workspace.rupiah("--help").assertSucceeded().out();
    assertThat(help).contains(CommandNames.ALL).contains("strict", "verbose", "dump=DIR", " -help");
    assertThat(workspace.rupiah().assertSucceeded().out()).isEqualTo(help);
  }

  @OnEachJdk
  void commandsHaveHelpOfTheirOwn(Workspace workspace) {
    assertThat(workspace.rupiah("run", "--help").assertSucceeded().out()).contains("--class-path");
    assertThat(workspace.rupiah("inspect", "-h").assertSucceeded().out()).contains("--rewritten");
  }

  @OnEachJdk
  void singleDashHelpListsJavacsOptions(Workspace workspace) {
    assertThat(workspace.rupiah("-help").assertSucceeded().out()).contains("--release", "-Werror");
  }

  @OnEachJdk
  void printsTheVersion(Workspace workspace) {
    workspace.rupiah("--version").assertPrinted("rupiah " + Project.version());
  }

  @OnEachJdk
  void compilesFromAnArgumentFileWithoutLoadingPicocli(Workspace workspace) {
    workspace.write("A.rupiah", "class A {}");
    workspace.write("arguments", "-d classes A.rupiah");
    Outcome outcome =
        workspace.java("-verbose:class", "-jar", Project.jar().toString(), "@arguments");
    assertThat(outcome.assertSucceeded().out())
        .contains("RupiahCompiler")
        .doesNotContain("picocli");
    assertThat(workspace.path("classes/A.class")).exists();
  }

  @OnEachJdk
  void passesOnJavacsExitCodes(Workspace workspace) {
    workspace.write("A.rupiah", "class A { int i = \"\"; }");
    workspace.compile("A.rupiah").assertRefused(1, "A.rupiah:1: error: incompatible types");
    workspace.compile("--no-such-flag", "A.rupiah").assertRefused(2, "invalid flag");
  }

  @OnEachJdk
  void explainsAMistypedCommand(Workspace workspace) {
    workspace.rupiah("rnu", "A.rupiah").assertRefused(2, "'rnu'", "did you mean 'run'?");
    workspace.rupiah("launch", "A.rupiah").assertRefused(2, "'launch'", "--help");
  }

  @OnEachJdk
  void asksForAJdkWhereThereIsNoCompiler(Workspace workspace) {
    workspace.write("A.rupiah", "class A {}");
    for (Outcome outcome :
        new Outcome[] {onJre(workspace, "A.rupiah"), onJre(workspace, "run", "A.rupiah")}) {
      assertThat(outcome.assertRefused(3, "jdk.compiler", "full JDK").errLines()).hasSize(1);
    }
  }

  @OnEachJdk
  void theRestWorksWhereThereIsNoCompiler(Workspace workspace) {
    workspace.write("Box.rupiah", "class Box<T> {}");
    workspace.compile("Box.rupiah").assertSucceeded();
    assertThat(onJre(workspace, "inspect", "out").assertSucceeded().out()).contains("Box<T>");
    assertThat(onJre(workspace, "--help").assertSucceeded().out()).contains("Usage");
    onJre(workspace, "--version").assertPrinted("rupiah " + Project.version());
  }

  private static Outcome onJre(Workspace workspace, String... arguments) {
    Stream<String> jre =
        Stream.of("--limit-modules", "java.base,java.instrument", "-jar", Project.jar().toString());
    return workspace.java(Stream.concat(jre, Stream.of(arguments)).toArray(String[]::new));
  }
}
