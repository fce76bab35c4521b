package dev.rupiah.compiling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rupiah.testing.Diagnostic;
import dev.rupiah.testing.OnEachJdk;
import dev.rupiah.testing.Outcome;
import dev.rupiah.testing.Workspace;
import java.util.List;

/** javac's options mean for a .rupiah file what they mean for a .java file. */
class JavacOptionsIT {
  private static final String BOX =
      """
      public class Box<T> implements java.io.Serializable {
        private static final long serialVersionUID = 1;
        interface Maker { default <U> Box<U> make() { return new Box<>(); } }
        private Box() {}
        private <U> Box<U> other() { return new Box<>(); }
        class Inner { Object copy() { return Box.this.<T[]>other(); } }
        static class Nested { Object make() { return new Box<Long>(); } }
        public static void main(String[] args) {
          java.util.function.Supplier<Box<String>> supplier = new Maker() {}::make;
          Box<String> box = supplier.get();
          System.out.println((Object) box instanceof Box<String>);
          System.out.println(box.new Inner().copy() instanceof Box<String[]>);
          System.out.println(new Nested().make() instanceof Box<String>);
          System.out.println(new Nested().make() instanceof Box<Long>);
        }
      }
      """;

  @OnEachJdk
  void olderReleasesAreReifiedToo(Workspace workspace) {
    workspace.write("Box.rupiah", BOX);
    for (int release : new int[] {8, 11}) {
      workspace.compile("--release", String.valueOf(release), "Box.rupiah").assertSucceeded();
      assertThat(workspace.read("out/Box.class")[7]).isEqualTo((byte) (44 + release));
      workspace.run("Box").assertPrinted("true", "true", "false", "true");
    }
  }

  @OnEachJdk
  void aClassPathWildcardStandsForTheJarsOfItsFolder(Workspace workspace) {
    workspace.write("Used.java", "public class Used {}");
    workspace.javac("Used.java").assertSucceeded();
    workspace.jar("used.jar", Workspace.CLASSES);
    workspace.write("User.rupiah", "class User extends Used {}");
    workspace.rupiah("-d", "first", "-cp", "./*", "User.rupiah").assertSucceeded();
    workspace.rupiah("-d", "second", "--class-path=./*", "User.rupiah").assertSucceeded();
  }

  @OnEachJdk
  void aReleaseHidesLaterApiButNotPolyClass(Workspace workspace) {
    workspace.write(
        "A.rupiah",
        """
        class A {
          Object type = dev.rupiah.PolyClass.<java.util.List<String>>of();
          Object list = java.util.List.of();
        }
        """);
    Outcome outcome = workspace.compile("--release", "8", "-Xlint:-options", "A.rupiah");
    assertThat(Diagnostic.parse(outcome.assertRefused(1, "cannot find symbol").err()))
        .extracting(Diagnostic::line)
        .containsExactly(3);
  }

  @OnEachJdk
  void cleanCodeDrawsNoWarningHereOrInItsClients(Workspace workspace) {
    workspace.write("Box.rupiah", BOX);
    workspace.write("Client.java", "class Client { Box<String> box; }");
    assertThat(workspace.compile("-Xlint:all,-path", "-Werror", "Box.rupiah").err()).isEmpty();
    assertThat(workspace.javac("-cp", "out", "Client.java").assertSucceeded().err()).isEmpty();
    // With all its lint on, javac wants the class of every annotation, and rupiah.jar has it.
    assertThat(workspace.javac("-Xlint:all", "Client.java").assertSucceeded().err()).isEmpty();
  }

  @OnEachJdk
  void rupiahsWarningsObeyLintOptions(Workspace workspace) {
    workspace.write(
        "A.rupiah",
        """
        class A<T> {
          static final A<Object> EMPTY = new A<>();
          @SuppressWarnings("unchecked")
          static <U> A<U> empty() { return (A<U>) EMPTY; }
        }
        """);
    assertThat(workspace.compile("A.rupiah").assertSucceeded().err())
        .contains("A.rupiah:4: warning: [reified]", "1 warning");
    workspace.compile("-Werror", "A.rupiah").assertRefused(1, "warnings found and -Werror");
    for (String quiet : List.of("-Xlint:-reified", "-Xlint:all,-reified", "-Xlint:none")) {
      assertThat(workspace.compile("-Werror", quiet, "A.rupiah").assertSucceeded().err()).isEmpty();
    }
  }

  @OnEachJdk
  void processorsSeeTheSourceAndAddToIt(Workspace workspace) {
    workspace.write(
        "Lister.java",
        """
        import java.util.Set;
        import javax.annotation.processing.*;
        import javax.lang.model.SourceVersion;
        import javax.lang.model.element.*;

        @SupportedAnnotationTypes("Listed")
        public class Lister extends AbstractProcessor {
          public SourceVersion getSupportedSourceVersion() { return SourceVersion.latest(); }
          public boolean process(Set<? extends TypeElement> found, RoundEnvironment round) {
            for (TypeElement annotation : found) {
              for (Element type : round.getElementsAnnotatedWith(annotation)) {
                String seen = type.getAnnotationMirrors() + " " + type.getEnclosedElements();
                try (var out = processingEnv.getFiler().createSourceFile("Made").openWriter()) {
                  out.write("class Made { static Object box = new Box<Long>();"
                      + " static String seen = \\"" + seen + "\\"; }");
                } catch (java.io.IOException e) {
                  throw new java.io.UncheckedIOException(e);
                }
                processingEnv.getMessager()
                    .printMessage(javax.tools.Diagnostic.Kind.WARNING, "listed", type);
              }
            }
            return true;
          }
        }
        """);
    workspace.write(
        "Box.rupiah",
        """
        @interface Listed {}
        @Listed class Box<T> {
          <U> boolean is(Object o) { return o instanceof Box<U>; }
          public static void main(String[] args) {
            Box<String> box = new Box<>();
            System.out.println(Made.seen);
            System.out.println(box.<Long>is(Made.box) + " " + box.<String>is(Made.box));
          }
        }
        """);
    workspace.javac("-d", "tools", "Lister.java").assertSucceeded();
    Outcome outcome =
        workspace.compile("--processor-path", "tools", "-processor", "Lister", "Box.rupiah");
    assertThat(outcome.assertSucceeded().err()).contains("Box.rupiah:2: warning: listed");
    workspace
        .run("Box")
        .assertPrinted(
            "@Listed Box(),<U>is(java.lang.Object),main(java.lang.String[])", "true false");
  }
}
