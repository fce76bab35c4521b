package dev.rupiah.classfile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rupiah.agent.survey.ConstantPoolScan;
import dev.rupiah.internal.format.Format;
import dev.rupiah.testing.Diagnostic;
import dev.rupiah.testing.OnEachJdk;
import dev.rupiah.testing.Outcome;
import dev.rupiah.testing.Workspace;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;

/** The agent, the compiler and inspect each name the class, the cause and the cure. */
class MetadataIT {
  private static final String CURE = "Compile the class again";

  @OnEachJdk
  void aNewerFormatIsRefused(Workspace workspace) {
    int newer = Format.VERSION + 1;
    assertRefusedEverywhere(
        workspace,
        Map.of(Format.VERSION_ELEMENT, newer, Format.SIGNATURE_ELEMENT, "another grammar"),
        "Box has version " + newer,
        "Upgrade Rupiah");
  }

  @OnEachJdk
  void aDamagedSignatureIsRefused(Workspace workspace) {
    assertRefusedEverywhere(
        workspace, Map.of(Format.SIGNATURE_ELEMENT, "0<T:"), "of Box is damaged", CURE);
  }

  @OnEachJdk
  void aSignatureNestedTooDeepIsRefused(Workspace workspace) {
    String deep = "0<>" + "LA<".repeat(10_000) + "*" + ">;".repeat(10_000);
    assertRefusedEverywhere(
        workspace, Map.of(Format.SIGNATURE_ELEMENT, deep), "nested deeper than 512", CURE);
  }

  @OnEachJdk
  void meaninglessFlagsAreRefused(Workspace workspace) {
    assertRefusedEverywhere(
        workspace, Map.of(Format.FLAGS_ELEMENT, 1 << 30), "of Box is damaged", CURE);
  }

  private static void assertRefusedEverywhere(
      Workspace workspace, Map<String, Object> elements, String... phrases) {
    workspace.write("lib/Box.rupiah", "class Box<T> {}");
    workspace.write(
        "Main.rupiah",
        """
        class Main {
          public static void main(String[] args) {
            System.out.println(new Box<String>());
          }
        }
        """);
    workspace.compile("lib/Box.rupiah", "Main.rupiah").assertSucceeded();
    workspace.write("out/Box.class", withElements(workspace.read("out/Box.class"), elements));

    Outcome run = workspace.run("Main").assertStatus(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.errLines().get(0)).contains(phrases);
    assertThat(run.err()).containsOnlyOnce(phrases[0]);
    workspace.rupiah("inspect", "out").assertRefused(1, phrases);
    workspace.rupiah("inspect", "--rewritten", "out").assertRefused(1, phrases);
    assertThat(Diagnostic.parse(workspace.compile("Main.rupiah").assertRefused(1, phrases).err()))
        .hasSize(1);
  }

  private static byte[] withElements(byte[] classFile, Map<String, Object> elements) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, 0);
    AnnotationNode declaration = type.invisibleAnnotations.get(0);
    assertThat(declaration.desc).isEqualTo(ConstantPoolScan.ANNOTATION);
    elements.forEach(
        (name, value) -> declaration.values.set(declaration.values.indexOf(name) + 1, value));
    ClassWriter writer = new ClassWriter(0);
    type.accept(writer);
    return writer.toByteArray();
  }
}
