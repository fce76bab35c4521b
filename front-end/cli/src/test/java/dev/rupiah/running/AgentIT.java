package dev.rupiah.running;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rupiah.testing.OnEachJdk;
import dev.rupiah.testing.Outcome;
import dev.rupiah.testing.Project;
import dev.rupiah.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

class AgentIT {
  private static void compileRawCast(Workspace workspace) {
    workspace.write(
        "Main.rupiah",
        """
        package p;
        class Box<T> {}
        class Main {
          public static void main(String[] args) {
            Object known = new Box<String>();
            System.out.println(known instanceof Box<Long>);
            Object raw = new Box();
            System.out.println((Box<Long>) raw == raw);
          }
        }
        """);
    workspace.compile("Main.rupiah").assertSucceeded();
  }

  @OnEachJdk
  void withoutTheAgentOneErrorSaysToAddIt(Workspace workspace) {
    compileRawCast(workspace);
    for (String classPath : List.of("out", "out" + File.pathSeparator + Project.jar())) {
      Outcome outcome = workspace.java("-cp", classPath, "p.Main").assertStatus(1);
      assertThat(outcome.out()).isEmpty();
      assertThat(outcome.errLines().get(0)).contains("p.Main", "Add -javaagent:rupiah.jar");
      assertThat(outcome.err()).doesNotContain("Caused by", "NoClassDefFoundError");
    }
  }

  @OnEachJdk
  void optionsChangeWhatTheAgentDoesAndSays(Workspace workspace) {
    compileRawCast(workspace);
    assertThat(workspace.run("p.Main").assertPrinted("false", "true").err()).isEmpty();

    Outcome strict = workspace.runWithAgentOptions("strict", "p.Main").assertStatus(1);
    assertThat(strict.outLines()).containsExactly("false");
    assertThat(strict.errLines().get(0)).contains("dev.rupiah.UnknownTypeException", "p.Box");

    Outcome loud = workspace.runWithAgentOptions("verbose,dump=new folder/dump", "p.Main");
    assertThat(loud.assertPrinted("false", "true").errLines())
        .containsExactlyInAnyOrder("rupiah: rewrote p.Main", "rupiah: rewrote p.Box");
    assertThat(workspace.read("new folder/dump/p/Box.class"))
        .isNotEqualTo(workspace.read("out/p/Box.class"));

    Outcome again =
        workspace.java(
            "-javaagent:" + Project.jar() + "=verbose", "-cp", "new folder/dump", "p.Main");
    assertThat(again.assertPrinted("false", "true").err()).isEmpty();
  }

  @OnEachJdk
  void aBadOptionStopsTheJvm(Workspace workspace) {
    Outcome unknown =
        workspace
            .runWithAgentOptions("strict,verbos", "Main")
            .assertRefused(1, "'verbos'", "strict, containers=off, verbose, dump=DIR");
    assertThat(unknown.errLines()).hasSize(1);
    assertThat(unknown.out()).isEmpty();

    workspace.write("file", "");
    workspace.runWithAgentOptions("dump=file", "Main").assertRefused(1, "dump=file", "folder");
  }

  @OnEachJdk
  void theAgentNeedsNoCompilerAndMayBeGivenTwice(Workspace workspace) {
    compileRawCast(workspace);
    String agent = "-javaagent:" + Project.jar();
    workspace
        .java("--limit-modules", "java.base,java.instrument", agent, agent, "-cp", "out", "p.Main")
        .assertPrinted("false", "true");
  }

  @OnEachJdk
  void anArgumentWhoseClassIsGoneIsUnknown(Workspace workspace) throws IOException {
    workspace.write(
        "Main.rupiah",
        """
        import dev.rupiah.PolyClass;
        class Gone {}
        class Orphan extends Gone {}
        class Pair<A, B> { <U> Object with() { return new Pair<A, U>(); } }
        class Fixed extends Pair<String, Gone> {}
        class Main {
          public static void main(String[] args) {
            Object o = new Pair<String, Gone>();
            System.out.println(PolyClass.typeOf(o));
            System.out.println(PolyClass.typeOf(new Pair<String, Long>().<Orphan>with()));
            System.out.println(PolyClass.typeOf(new Fixed()).asSuper(Pair.class));
            System.out.println(PolyClass.typeOf(new Plain()).asSuper(Pair.class).isKnown());
            System.out.println((o instanceof Pair<String, ?>) + " " + (o instanceof Pair<Long, ?>));
            System.out.println((Pair<String, Gone>) o == o);
          }
        }
        """);
    workspace.write("Plain.java", "class Plain extends Pair<String, Gone> {}");
    workspace.compile("Main.rupiah", "Plain.java").assertSucceeded();
    Files.delete(workspace.path("out/Gone.class"));
    String partlyKnown = "Pair<java.lang.String, unknown>";
    workspace
        .run("Main")
        .assertPrinted(partlyKnown, partlyKnown, partlyKnown, "false", "true false", "true");
  }

  @OnEachJdk
  void stackTracesShowTheUsersFileLinesAndMethods(Workspace workspace) {
    workspace.write(
        "Main.rupiah",
        """
        class Main<T> {
          Main(Object o) {
            check(o);
          }
          T check(Object o) {
            return (T) o;
          }
          <U> void make(Object o) {
            new Main<U>(o);
          }
          static <V> void start(Object o) {
            new Main<String>("").<V>make(o);
          }
          public static void main(String[] args) {
            Main.<Long>start("text");
          }
        }
        """);
    workspace.compile("Main.rupiah").assertSucceeded();
    List<String> trace = workspace.run("Main").assertStatus(1).errLines();
    assertThat(trace.get(0)).contains("ClassCastException", "java.lang.String", "java.lang.Long");
    assertThat(trace.stream().skip(1).map(String::strip))
        .filteredOn(frame -> !frame.startsWith("at dev.rupiah."))
        .containsExactly(
            "at Main.check(Main.rupiah:6)",
            "at Main.<init>(Main.rupiah:3)",
            "at Main.make(Main.rupiah:9)",
            "at Main.start(Main.rupiah:12)",
            "at Main.main(Main.rupiah:15)");
  }

  @OnEachJdk
  void objectsHaveTypesTenThousandLevelsDeep(Workspace workspace) {
    workspace.write(
        "Main.rupiah",
        """
        class Pair<A, B> {}
        class Box<T> {
          Box<Box<T>> wrap() { return new Box<>(); }
          Box<Pair<T, T>> twice() { return new Box<>(); }
          boolean isLike(Object o) { return o instanceof Box<? extends T>; }
        }
        class Main {
          static Box<?> grow(Box<?> box) {
            for (int i = 0; i < 10_000; i++) {
              box = i % 2 == 0 ? box.wrap() : box.twice();
            }
            return box;
          }
          public static void main(String[] args) {
            Box<?> deep = grow(new Box<String>());
            System.out.println(deep.isLike(grow(new Box<String>())));
            System.out.println(deep.isLike(grow(new Box<Long>())));
          }
        }
        """);
    workspace.compile("Main.rupiah").assertSucceeded();
    workspace.run("-Xss256k", "Main").assertPrinted("true", "false");
  }
}
