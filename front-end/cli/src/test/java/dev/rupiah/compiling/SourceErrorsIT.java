package dev.rupiah.compiling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rupiah.testing.Diagnostic;
import dev.rupiah.testing.OnEachJdk;
import dev.rupiah.testing.Outcome;
import dev.rupiah.testing.Workspace;

class SourceErrorsIT {
  @OnEachJdk
  void errorsAreJavacsWithFileLineAndCaret(Workspace workspace) {
    String source =
        """
        class A<T> { int first = "text";
          <U> A(U u) {}
          <U extends Number> U pick(U u) { return u; }
          void use() {
            new A<String>();
        \tpick("text");
            Runnable r = () -> this.<Integer>pick(missing);
          }
        }
        """;
    workspace.write("A.java", source);
    workspace.write("A.rupiah", "\uFEFF" + source.replace("\n", "\r\n"));
    String expected = workspace.javac("A.java").assertStatus(1).err();
    assertThat(Diagnostic.parse(expected)).extracting(Diagnostic::line).containsExactly(1, 5, 6, 7);
    assertThat(workspace.compile("A.rupiah").assertStatus(1).err())
        .isEqualTo(expected.replace("A.java", "A.rupiah"));
  }

  @OnEachJdk
  void aFileThatIsNoSourceGivesErrorsAndNoCrash(Workspace workspace) {
    workspace.write("Cut.rupiah", "class Cut<T> { boolean m(Object o) { return o instanceof Cut<");
    workspace.write("Binary.rupiah", new byte[] {(byte) 0xCA, (byte) 0xFE, 0, 0, 0, 61, '<'});
    workspace.write("Empty.rupiah", "");
    Outcome outcome = workspace.compile("Cut.rupiah", "Binary.rupiah", "Empty.rupiah");
    assertThat(Diagnostic.parse(outcome.assertRefused(1, "reached end of file").err()))
        .extracting(Diagnostic::file)
        .containsOnly("Cut.rupiah", "Binary.rupiah");
  }

  @OnEachJdk
  void aTypeNestedTooDeepIsRefused(Workspace workspace) {
    for (int depth : new int[] {513, 600, 100_000}) {
      workspace.write("A.rupiah", "class A<T> {\n" + nested(depth) + " field;\n}");
      Outcome outcome = workspace.compile("A.rupiah").assertRefused(1, "nested deeper than 512");
      assertThat(Diagnostic.parse(outcome.err())).extracting(Diagnostic::line).containsExactly(2);
    }
  }

  @OnEachJdk
  void aTypeInferredTooDeepIsRefused(Workspace workspace) {
    StringBuilder steps = new StringBuilder("var v0 = \"\";");
    for (int i = 1; i <= 520; i++) {
      steps.append(" var v%d = wrap(v%d);".formatted(i, i - 1));
    }
    workspace.write(
        "A.rupiah",
        "class A<T> { static <U> A<U> wrap(U u) { return null; } void m() {\n" + steps + "} }");
    workspace.compile("A.rupiah").assertRefused(1, "A.rupiah:2: error", "nested deeper than 512");
  }

  @OnEachJdk
  void aTypeAtTheLimitWorks(Workspace workspace) {
    workspace.write(
        "A.rupiah",
        """
        class A<T> {
          public static void main(String[] args) {
            Object o = new %s();
            System.out.println((o instanceof %s) + " " + (o instanceof %s));
          }
        }
        """
            .formatted(nested(512), nested(512), nested(511)));
    workspace.compile("A.rupiah").assertSucceeded();
    workspace.run("A").assertPrinted("true false");
  }

  private static String nested(int depth) {
    return "A<".repeat(depth) + "String" + ">".repeat(depth);
  }
}
