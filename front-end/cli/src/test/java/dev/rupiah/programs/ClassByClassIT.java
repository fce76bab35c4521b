package dev.rupiah.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rupiah.testing.Diagnostic.Kind;
import dev.rupiah.testing.Jdk;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A split that lost a class, a comment or the separation itself would pass unnoticed. */
class ClassByClassIT {
  @Test
  void ordersClassesByNeedAndKeepsCyclesTogether() {
    Program program =
        split(
                """
                public class Main { Hen hen; }
                class Hen extends Bird { Egg egg; }
                record Egg(Hen layer) {}
                class Bird { String name = "Main"; } // unlike Hen
                """)
            .orElseThrow();
    assertThat(fileNames(program))
        .containsExactly(
            List.of("Bird.rupiah"), List.of("Hen.rupiah", "Egg.rupiah"), List.of("Main.rupiah"));
  }

  @Test
  void keepsImportsOptionsLineNumbersAndTheOrderOfOutput() {
    Program program =
        split(
                """
                // javac: -g
                import java.util.List;
                class Main { Late late; } // out: first
                @SuppressWarnings({"a", "b"})
                class Late { // out: second
                  int wrong = ""; // error: incompatible
                }
                """)
            .orElseThrow();
    Stage late = program.stages().get(0);
    assertThat(late.sources().get(0).rawLines())
        .startsWith(
            "// javac: -g", "import java.util.List;", "", "@SuppressWarnings({\"a\", \"b\"})");
    assertThat(late.expected(Kind.ERROR))
        .containsExactly(new Expectation(Kind.ERROR, "Late.rupiah", 6, "incompatible"));
    assertThat(program.stages().get(1).expected(Kind.ERROR)).isEmpty();
    assertThat(program.stages()).extracting(Stage::options).containsOnly(List.of("-g"));
    assertThat(program.expectedOutput()).containsExactly("first", "second");
  }

  @Test
  void passesOverBracketsInCommentsAndLiterals() {
    Program program =
        split(
                """
                class A { char c = '{', quote = '"'; String s = "\\"{"; /* { */ } // {
                class B { String s = \"""
                    } class C {
                    \"""; }
                """)
            .orElseThrow();
    assertThat(fileNames(program)).containsExactly(List.of("A.rupiah"), List.of("B.rupiah"));
  }

  @Test
  void leavesWhatCannotBeSplit() {
    assertThat(split("class Main { class Inner {} }")).isEmpty();
    assertThat(split("class A { B b; }\nclass B { A a; }")).isEmpty();
    assertThat(split("class A {}\nclass B {}\nvoid main() {}")).isEmpty();
  }

  @Test
  void failsACaseWhoseVerdictNeedsOneRun() {
    // With no permits clause, a sealed type finds its subclasses in its own file.
    String text =
        """
        sealed interface Shape {}
        record Square() implements Shape {}
        """;
    ProgramChecker.check(program(text), Jdk.current());
    assertThatThrownBy(() -> ProgramChecker.check(split(text).orElseThrow(), Jdk.current()))
        .hasMessageContainingAll("class by class", "sealed class must have subclasses");
  }

  private static List<List<String>> fileNames(Program program) {
    return program.stages().stream()
        .map(stage -> stage.sources().stream().map(Source::name).toList())
        .toList();
  }

  private static Optional<Program> split(String text) {
    return ClassByClass.split(program(text));
  }

  private static Program program(String text) {
    Source source = new Source("Main.rupiah", text.lines().toList());
    return new Program(source.name(), "Main", List.of(new Stage(false, List.of(source))));
  }
}
