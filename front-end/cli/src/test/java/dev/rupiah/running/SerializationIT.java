package dev.rupiah.running;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rupiah.testing.OnEachJdk;
import dev.rupiah.testing.Outcome;
import dev.rupiah.testing.Project;
import dev.rupiah.testing.Workspace;
import java.io.File;
import java.util.stream.Stream;

/** Renaming a file to .rupiah leaves its streams readable, in both directions. */
class SerializationIT {
  private static final String SOURCE =
      """
      import dev.rupiah.PolyClass;
      import java.io.*;
      import java.util.*;
      import java.util.function.Supplier;

      class Box<T> implements Serializable {
        T value;
        Box(T value) { this.value = value; }
        public <U> Box<U> with(U other) { return new Box<>(other); }
        static <U> Supplier<Box<U>> later(U u) { return () -> new Box<>(u); }
        public String toString() { return "" + value; }
        class Inner implements Serializable { public String toString() { return "in " + value; } }
        <U> Object local(U u) {
          class Local implements Serializable { public String toString() { return "local " + u; } }
          return new Local();
        }
      }
      class Child<T> extends Box<List<T>> { Child() { super(null); } }
      class Fixed extends Box<String> { Fixed() { super("fixed"); } }
      class Base<T> {}
      class OverBase<T> extends Base<T> implements Serializable {
        static final Object INITIALIZED = new Box<>("");
        public String toString() { return "over"; }
      }
      class Custom<T> implements Serializable {
        transient int count = 7;
        private void writeObject(ObjectOutputStream out) throws IOException {
          out.defaultWriteObject();
          out.writeInt(count);
        }
        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
          in.defaultReadObject();
          count = in.readInt();
        }
        public String toString() { return "count " + count; }
      }
      class Picky<T> implements Serializable {
        private static final ObjectStreamField[] serialPersistentFields = {
          new ObjectStreamField("kept", int.class)
        };
        int kept = 1, dropped = 2;
        public String toString() { return kept + " " + dropped; }
      }
      record Rec<T>(T value) implements Serializable {}

      class Main {
        public static void main(String[] args) throws Exception {
          Box<String> box = new Box<>("text");
          Object[] objects = {
            box, new Child<Long>(), new Fixed(), new OverBase<Long>(), new Custom<Long>(),
            new Picky<Long>(), new Rec<>("part"), box.new Inner(), box.local(5L)
          };
          if (args[0].equals("write")) {
            for (Object o : objects) {
              System.out.println(ObjectStreamClass.lookup(o.getClass()));
            }
            try (var out = new ObjectOutputStream(new FileOutputStream(args[1]))) {
              out.writeObject(objects);
            }
          } else {
            try (var in = new ObjectInputStream(new FileInputStream(args[1]))) {
              for (Object o : (Object[]) in.readObject()) {
                System.out.println(o + ": " + PolyClass.typeOf(o));
              }
            }
          }
        }
      }
      """;

  private static final String[] UNKNOWN = {
    "text: Box<unknown>",
    "null: Child<unknown>",
    "fixed: Fixed",
    "over: OverBase<unknown>",
    "count 7: Custom<unknown>",
    "1 0: Picky<unknown>",
    "Rec[value=part]: Rec<unknown>",
    "in text: Box<unknown>$Inner",
    "local 5: Box$1Local"
  };

  /** A stream holds it whenever it holds the interface's {@code Class}. */
  @OnEachJdk
  void anInterfaceKeepsItsDefaultSerialVersion(Workspace workspace) {
    String source =
        """
        class Box<T> {}
        interface Face<T> extends java.io.Serializable {
          default <U> Box<U> box() { return new Box<>(); }
          static void main(String[] args) {
            System.out.println(java.io.ObjectStreamClass.lookup(Face.class));
          }
        }
        """;
    workspace.write("Face.java", source);
    workspace.write("Face.rupiah", source);
    workspace.javac("-d", "plain", "Face.java").assertSucceeded();
    workspace.compile("Face.rupiah").assertSucceeded();
    assertThat(workspace.run("Face").assertSucceeded().out())
        .contains("serialVersionUID")
        .isEqualTo(workspace.java("-cp", "plain", "Face").assertSucceeded().out());
  }

  @OnEachJdk
  void streamsPassBetweenTheTwoBuilds(Workspace workspace) {
    workspace.write("Main.java", SOURCE);
    workspace.write("Main.rupiah", SOURCE);
    workspace.javac("-d", "plain", "Main.java").assertSucceeded();
    workspace.compile("Main.rupiah").assertSucceeded();
    String plain = "plain" + File.pathSeparator + Project.runtimeJar();

    Outcome versions = workspace.java("-cp", plain, "Main", "write", "plain.ser").assertSucceeded();
    assertThat(versions.outLines())
        .hasSameSizeAs(UNKNOWN)
        .allMatch(line -> line.contains("serialVersionUID"));
    assertThat(workspace.run("Main", "write", "reified.ser").assertSucceeded().outLines())
        .isEqualTo(versions.outLines());

    workspace.run("Main", "read", "plain.ser").assertPrinted(UNKNOWN);
    workspace.java("-cp", plain, "Main", "read", "reified.ser").assertPrinted(UNKNOWN);
    workspace
        .run("Main", "read", "reified.ser")
        .assertPrinted(
            "text: Box<java.lang.String>",
            "null: Child<java.lang.Long>",
            "fixed: Fixed",
            "over: OverBase<java.lang.Long>",
            "count 7: Custom<java.lang.Long>",
            "1 0: Picky<java.lang.Long>",
            "Rec[value=part]: Rec<unknown>",
            "in text: Box<java.lang.String>$Inner",
            "local 5: Box$1Local");

    // A reader that has never heard of Rupiah.
    workspace.write(
        "bare/Main.java", SOURCE.replaceAll("import dev.*| \\+ \": \" \\+ Poly.*\\(o\\)", ""));
    workspace.javac("-d", "bare", "bare/Main.java").assertSucceeded();
    workspace
        .java("-cp", "bare", "Main", "read", "reified.ser")
        .assertPrinted(
            Stream.of(UNKNOWN).map(line -> line.replaceAll(": .*", "")).toArray(String[]::new));
  }
}
