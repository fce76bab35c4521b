package dev.rupiah.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rupiah.testing.OnEachJdk;
import dev.rupiah.testing.Workspace;
import java.util.Arrays;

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

  private static void compilePlainClass(Workspace workspace) {
    workspace.write("Plain.java", "class Plain {}");
    workspace.javac("Plain.java").assertSucceeded();
  }

  private static byte[] firstHalf(byte[] bytes) {
    return Arrays.copyOf(bytes, bytes.length / 2);
  }
}
