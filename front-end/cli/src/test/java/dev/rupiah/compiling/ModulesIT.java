package dev.rupiah.compiling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rupiah.testing.OnEachJdk;
import dev.rupiah.testing.Outcome;
import dev.rupiah.testing.Project;
import dev.rupiah.testing.Workspace;
import java.io.File;

class ModulesIT {
  private static final String AGENT = "-javaagent:" + Project.jar();

  @OnEachJdk
  void modulesNeedNotRequireTheRuntime(Workspace workspace) {
    workspace.write("src/lib/module-info.java", "module lib { exports lib; }");
    workspace.write(
        "src/lib/lib/Box.rupiah",
        """
        package lib;
        public class Box<T> {
          public boolean holds(Object o) { return o instanceof T; }
          public <U> Box<U> other() { return new Box<>(); }
        }
        """);
    workspace.write("src/app/module-info.java", "module app { requires lib; }");
    workspace.write(
        "src/app/app/Main.rupiah",
        """
        package app;
        import lib.Box;
        public class Main {
          private static class Secret {}
          public static void main(String[] args) {
            Box<Secret> box = new Box<String>().other();
            System.out.println(box.holds(new Secret()) + " " + box.holds(""));
            Object o = box;
            System.out.println((o instanceof Box<Secret>) + " " + (o instanceof Box<String>));
            System.out.println(Main.class.getModule().getName());
          }
        }
        """);
    Outcome compiled =
        workspace.rupiah(
            "-Xlint:all", "-d", "mods", "--module-source-path", "src", "-m", "app,lib");
    assertThat(compiled.assertSucceeded().err()).doesNotContain("rupiah.internal");
    workspace
        .java(AGENT, "-p", "mods", "-m", "app/app.Main")
        .assertPrinted("true false", "true false", "app");

    Outcome alone =
        workspace.rupiah(
            "-Xlint:all",
            "-p",
            "mods/lib",
            "-d",
            "alone",
            "src/app/module-info.java",
            "src/app/app/Main.rupiah");
    assertThat(alone.assertSucceeded().err()).isEmpty();
    assertThat(workspace.read("alone/app/Main.class"))
        .isEqualTo(workspace.read("mods/app/app/Main.class"));
  }

  @OnEachJdk
  void aModuleThatRequiresTheRuntimeUsesPolyClass(Workspace workspace) {
    workspace.write("module-info.java", "module app { requires dev.rupiah; }");
    workspace.write(
        "app/Main.rupiah",
        """
        package app;
        import dev.rupiah.PolyClass;
        public class Main<T> {
          public static void main(String[] args) {
            Object made = PolyClass.<Main<String>>of().newInstance();
            System.out.println(PolyClass.typeOf(made) + " " + (made instanceof Main<Long>));
            System.out.println(PolyClass.class.getModule().getName());
          }
        }
        """);
    String runtime = Project.runtimeJar().toString();
    workspace
        .rupiah("-p", runtime, "-d", "mod", "module-info.java", "app/Main.rupiah")
        .assertSucceeded();
    workspace
        .java(AGENT, "-p", "mod" + File.pathSeparator + runtime, "-m", "app/app.Main")
        .assertPrinted("app.Main<java.lang.String> false", "dev.rupiah");
  }
}
