package dev.rupiah.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rupiah.testing.OnEachJdk;
import dev.rupiah.testing.Workspace;
import java.util.Arrays;
import java.util.List;

class InspectIT {
  @OnEachJdk
  void readsAClassAFolderAndAJar(Workspace workspace) {
    workspace.write("Box.rupiah", "package p; class Box<T> { T value; }");
    workspace.write("Plain.java", "class Plain {}");
    workspace.compile("Box.rupiah", "Plain.java").assertSucceeded();
    workspace.jar("box.jar", "out");

    String text = workspace.rupiah("inspect", "out/p/Box.class").assertSucceeded().out();
    assertThat(text).contains("Box<T>");
    assertThat(workspace.rupiah("inspect", "out").assertSucceeded().out()).isEqualTo(text);
    assertThat(workspace.rupiah("inspect", "box.jar").assertSucceeded().out()).isEqualTo(text);
    assertThat(workspace.rupiah("inspect", "--rewritten", "out").assertSucceeded().out())
        .contains("class p/Box", "INVOKESPECIAL", "dev/rupiah/")
        .doesNotContain("class Plain");
  }

  @OnEachJdk
  void spellsTheWithClauseOfAClass(Workspace workspace) {
    assertThat(
            inspect(
                workspace,
                """
                import java.io.IOException;
                import java.util.List;
                class Pool<T extends Number with {init(), T(int size, List<T> all) throws IOException}, U> {}
                """))
        .contains(
            "class Pool<T extends java.lang.Number with {init();"
                + " init(int, java.util.List<T>) throws java.io.IOException}, U> {");
  }

  @OnEachJdk
  void spellsTheWithClausesOfMethodsAndConstructors(Workspace workspace) {
    assertThat(
            inspect(
                workspace,
                """
                class Maker {
                  <K with {init()}, V> Maker(K key, V value) {}
                  static <U with {init(String)}> U make(int... sizes) { return new U(""); }
                  <E extends Exception with {init()}> void raise() throws E { throw new E(); }
                }
                """))
        .contains(
            "  <K with {init()}, V> Maker(K, V);",
            "  static <U with {init(java.lang.String)}> U make(int...);",
            "  <E extends java.lang.Exception with {init()}> void raise() throws E;");
  }

  @OnEachJdk
  void spellsGenericExceptions(Workspace workspace) {
    assertThat(
            inspect(
                workspace,
                """
                class Failure<T> extends Exception {}
                class Task<T> {
                  Task() throws Failure<T> {}
                  void one() throws Failure<String> {}
                  void many() throws Failure<T[]>, java.io.IOException, Failure<Long> {}
                  <E extends Exception> void any() throws E {}
                }
                """))
        .contains(
            "class Failure<T> extends java.lang.Exception {",
            "  Task() throws Failure<T>;",
            "  void one() throws Failure<java.lang.String>;",
            "  void many() throws Failure<T[]>, java.io.IOException, Failure<java.lang.Long>;",
            "  <E extends java.lang.Exception> void any() throws E;");
  }

  @OnEachJdk
  void spellsTheStaticsOfEachInstantiation(Workspace workspace) {
    assertThat(
            inspect(
                workspace,
                """
                class Leaf<T> {
                  static final Leaf<T> ONLY = new Leaf<>();
                  private static generic int count = 1;
                  static int shared;
                  static Leaf<T> make() { return ONLY; }
                  public static generic void reset() { count = 0; }
                  static <T> T hides(T own) { return own; }
                }
                """))
        .containsExactlyInAnyOrder(
            "// reified",
            "class Leaf<T> {",
            "  static final generic Leaf<T> ONLY;",
            "  private static generic int count;",
            "  static int shared;",
            "  Leaf();",
            "  static generic Leaf<T> make();",
            "  public static generic void reset();",
            "  static <T> T hides(T);",
            "}");
  }

  @OnEachJdk
  void saysWhenThereIsNothingToShow(Workspace workspace) {
    compilePlainClass(workspace);
    workspace.rupiah("inspect", "out").assertPrinted("No Rupiah declarations in out.");
    workspace
        .rupiah("inspect", "--rewritten", "out")
        .assertPrinted("The agent rewrites nothing in out.");
  }

  @OnEachJdk
  void refusesWhatIsNotCompiledCode(Workspace workspace) {
    workspace.write("src/A.rupiah", "class A {}");
    workspace.write("Empty.class", "");
    workspace.rupiah("inspect", "gone.jar").assertRefused(2, "file not found: gone.jar");
    workspace.rupiah("inspect", "src/A.rupiah").assertRefused(1, "not a class file, a jar or");
    workspace.rupiah("inspect", "Empty.class").assertRefused(1, "Empty.class is not a class file");
    workspace.rupiah("inspect", "src").assertRefused(1, "no class files in src");
  }

  @OnEachJdk
  void refusesDamagedFiles(Workspace workspace) {
    compilePlainClass(workspace);
    workspace.jar("whole.jar", "out");
    workspace.write("cut.jar", firstHalf(workspace.read("whole.jar")));
    workspace.rupiah("inspect", "cut.jar").assertRefused(1, "cut.jar is truncated or damaged");

    byte[] classFile = workspace.read("out/Plain.class");
    workspace.write("cut/Plain.class", firstHalf(classFile));
    workspace.jar("holder.jar", "cut");
    workspace
        .rupiah("inspect", "holder.jar")
        .assertRefused(1, "Plain.class in holder.jar is truncated or damaged");

    classFile[7] = (byte) 200;
    workspace.write("Future.class", classFile);
    workspace.rupiah("inspect", "Future.class").assertRefused(1, "version 200", "newer Rupiah");
  }

  private static List<String> inspect(Workspace workspace, String source) {
    workspace.write("Source.rupiah", source);
    workspace.compile("Source.rupiah").assertSucceeded();
    return workspace.rupiah("inspect", "out").assertSucceeded().outLines();
  }

  private static void compilePlainClass(Workspace workspace) {
    workspace.write("Plain.java", "class Plain {}");
    workspace.javac("Plain.java").assertSucceeded();
  }

  private static byte[] firstHalf(byte[] bytes) {
    return Arrays.copyOf(bytes, bytes.length / 2);
  }
}
