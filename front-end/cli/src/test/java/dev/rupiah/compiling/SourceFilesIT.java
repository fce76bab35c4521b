package dev.rupiah.compiling;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rupiah.testing.OnEachJdk;
import dev.rupiah.testing.Project;
import dev.rupiah.testing.Workspace;

/** Source files as editors and other systems save and name them. */
class SourceFilesIT {
  private static final String MARK = "\uFEFF";

  /** Prints its text as an escape, its line, and the answer of a reified test. */
  private static String program(String name) {
    return """
        class NAME<T> {
          boolean holds(Object o) { return o instanceof T; }
          public static void main(String[] args) {
            String text = "é";
            int line = new Throwable().getStackTrace()[0].getLineNumber();
            System.out.printf("%x %d %d %b%n",
                (int) text.charAt(0), text.length(), line, new NAME<Long>().holds(text));
          }
        }
        """
        .replace("NAME", name);
  }

  private static final String PRINTED = "e9 1 5 false";

  @OnEachJdk
  void marksAndLineEndsChangeNothing(Workspace workspace) {
    workspace.write("A.rupiah", (MARK + program("A")).getBytes(UTF_8));
    workspace.write("B.rupiah", (MARK + program("B")).getBytes(UTF_16LE));
    workspace.write("C.rupiah", (MARK + program("C")).getBytes(UTF_16BE));
    workspace.write("D.rupiah", (MARK + program("D").replace("\n", "\r\n")).getBytes(UTF_8));
    workspace.write("E.rupiah", program("E").replace("\n", "\r\n").getBytes(ISO_8859_1));
    workspace.write(
        "Main.java",
        """
        class Main {
          public static void main(String[] a) {
            A.main(a); B.main(a); C.main(a); D.main(a); E.main(a);
          }
        }
        """);
    // A mark outranks the option, which so holds for E alone.
    workspace.write("files", "A.rupiah B.rupiah C.rupiah D.rupiah E.rupiah Main.java");
    assertThat(workspace.compile("-encoding", "ISO-8859-1", "@files").assertSucceeded().err())
        .isEmpty();
    workspace.run("Main").assertPrinted(PRINTED, PRINTED, PRINTED, PRINTED, PRINTED);
    workspace.rupiah("run", "B.rupiah").assertPrinted(PRINTED);
  }

  @OnEachJdk
  void aJavaFileWithAMarkIsRefusedAsJavacRefusesIt(Workspace workspace) {
    workspace.write("A.java", MARK + "class A {}");
    assertThat(workspace.compile("A.java").assertStatus(1).err())
        .isEqualTo(workspace.javac("A.java").assertStatus(1).err());
  }

  @OnEachJdk
  void bytesThatAreNotOfTheEncodingAreAnError(Workspace workspace) {
    workspace.write("A.rupiah", program("A").getBytes(ISO_8859_1));
    workspace
        .compile("-encoding", "UTF-8", "A.rupiah")
        .assertRefused(1, "A.rupiah:4: error: unmappable character");
  }

  @OnEachJdk
  void namesMayHaveSpacesAndAnyLetters(Workspace workspace) {
    workspace.write(
        "my sources/größe/Kästchen.rupiah",
        """
        package größe;
        public class Kästchen<Ä> {
          static <型> boolean prüfe(Object o) { return o instanceof Kästchen<型>; }
          public static void main(String[] args) {
            Object o = new Kästchen<Kästchen<String>>();
            System.out.println(dev.rupiah.PolyClass.typeOf(o));
            System.out.println(Kästchen.<Kästchen<String>>prüfe(o) + " " + Kästchen.<Long>prüfe(o));
          }
        }
        """);
    workspace.write(
        "my arguments", "-d \"my classes\"\r\n\"my sources/größe/Kästchen.rupiah\"\r\n");
    workspace.rupiah("@my arguments").assertSucceeded();
    workspace
        .java("-javaagent:" + Project.jar(), "-cp", "my classes", "größe.Kästchen")
        .assertPrinted("größe.Kästchen<größe.Kästchen<java.lang.String>>", "true false");
  }

  @OnEachJdk
  void theSourcePathHoldsBothKindsOfFile(Workspace workspace) {
    workspace.write("src/p/A.rupiah", MARK + "package p; public " + program("A"));
    workspace.write(
        "src/q/B.java",
        "package q; public class B { public static void go() { p.A.main(null); } }");
    workspace.write(
        "Main.rupiah", "class Main { public static void main(String[] a) { q.B.go(); } }");
    workspace.compile("--source-path", "src", "Main.rupiah").assertSucceeded();
    workspace.run("Main").assertPrinted(PRINTED);

    workspace.jar("src.jar", "src");
    workspace.rupiah("-d", "again", "--source-path", "src.jar", "Main.rupiah").assertSucceeded();
    assertThat(workspace.read("again/p/A.class")).isEqualTo(workspace.read("out/p/A.class"));
  }

  @OnEachJdk
  void aFileThatIsNotThereIsNamed(Workspace workspace) {
    workspace.compile("Gone.rupiah").assertRefused(2, "file not found: Gone.rupiah");
  }
}
