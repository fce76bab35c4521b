package dev.rupiah.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rupiah.testing.Jdk;
import dev.rupiah.testing.Workspace;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** A checker that passed everything would go unnoticed, so here it is shown wrong programs. */
class ProgramCheckerIT {
  @Test
  void acceptsAnErrorThatAnotherHides() {
    assertThatCode(
            () ->
                check(
                    """
                    int a = ; // error
                    int b = "text"; // error: incompatible types
                    // javac: -Xlint:cast
                    int c = (int) 1; // warning: redundant cast
                    System.out.println(c); // out: 1
                    """))
        .doesNotThrowAnyException();
  }

  @Test
  void rejectsWrongOutput() {
    assertFails("System.out.println(1); // out: 2", "line 1 should be \"2\" but is \"1\"");
  }

  @Test
  void rejectsAMarkedLineThatCompiles() {
    assertFails("int a = 1; // error", "no error at [1-javac/Main.java:2]");
  }

  @Test
  void doesNotTakeTheQuotedCommentForTheMessage() {
    assertFails("int a = \"\"; // error: other words", "no error at");
  }

  @Test
  void rejectsAnErrorOnAnUnmarkedLine() {
    assertFails("int a = 1; // error\nint a = 2;", "unexpected errors");
  }

  @Test
  void rejectsAnUnmarkedWarning() {
    assertFails("int a = (int) 1; // javac: -Xlint:cast", "unexpected warnings");
  }

  @Test
  void rejectsAMissingWarning() {
    assertFails("int a = 1; // warning", "no warning at");
  }

  @Test
  void leavesAProgramToTheJdksThatItNames() throws IOException {
    try (Workspace workspace = new Workspace(Jdk.current())) {
      workspace.write("New.rupiah", "// jdk: 21");
      Program program = Program.findAll(workspace.path("")).get(0);
      assertThat(program.runsOn(new Jdk(workspace.path(""), 20))).isFalse();
      assertThat(program.runsOn(new Jdk(workspace.path(""), 21))).isTrue();
    }
  }

  private static void assertFails(String statements, String complaint) {
    assertThatThrownBy(() -> check(statements))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(complaint);
  }

  private static void check(String statements) throws IOException {
    try (Workspace workspace = new Workspace(Jdk.current())) {
      workspace.write(
          "case/1-javac/Main.java",
          "class Main { public static void main(String[] args) {\n" + statements + "\n}}");
      ProgramChecker.check(Program.findAll(workspace.path("")).get(0), Jdk.current());
    }
  }
}
