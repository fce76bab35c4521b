package dev.rupiah.classfile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rupiah.internal.format.Format;
import dev.rupiah.testing.OnEachJdk;
import dev.rupiah.testing.Project;
import dev.rupiah.testing.Workspace;
import java.io.File;

/** The class files of self types say all to {@code inspect}, and are ordinary Java to the rest. */
class SelfTypeSignaturesIT {
  private static final String LIBRARY =
      """
      import java.io.IOException;
      import java.util.*;
      import java.util.function.Consumer;

      class Point {}

      interface Amount {
        ThisClass(int cents) throws IOException;
        @ThisType plus(@ThisType other);
        default ThisType self() { return this; }
      }

      class Cash implements Cloneable, @Amount {
        public ThisClass(int cents) {}
        public @ThisType plus(@ThisType other) { return other; }
      }

      class Node<T> {
        T value;
        @ThisType next;
        protected List<? extends ThisType>[] rows;
        public ThisClass(T value, @ThisType next) { this.value = value; this.next = next; }
        protected <U> ThisClass(U sample, String... names) {}
        Node(T value) { this.value = value; }
        ThisType each(Consumer<? super ThisType> step) { step.accept(this); return this; }
        <S extends ThisType> S narrow(S other) { return other; }
        void link(@ThisType other) { next = other; }
        @ThisType push(T top) { return new ThisClass(top, this); }

        class Cursor {
          @Node<T> at;
          ThisClass(T start) {}
          ThisType step() { return this; }
        }
      }

      final class Leaf extends Point {
        @String name;
        ThisType self() { return this; }
      }

      class Pool<A implements Amount, N extends Node<@Point>> extends ArrayList<@A> {
        Map<@Point, List<? extends @Node<@A>>> index;
        @N[] row;
        static <R implements Amount, P extends @Point> @R make(@Point at, P other) throws IOException {
          return new R.ThisClass(1);
        }
      }

      record Segment(@Point from, List<@Point> rest) {}
      """;

  /** Reflection parses a signature lazily, and resolves a bound only when it is asked for. */
  private static final String REFLECTION =
      """
      import java.lang.reflect.*;
      import java.util.*;

      class Reflect {
        static final Set<Type> SEEN = new HashSet<>();

        public static void main(String[] names) throws Exception {
          for (String name : names) {
            Class<?> type = Class.forName(name);
            List<String> lines = new ArrayList<>();
            visit(type.getTypeParameters());
            visit(type.getGenericSuperclass());
            visit(type.getGenericInterfaces());
            type.getAnnotatedSuperclass();
            type.getAnnotatedInterfaces();
            for (Field field : type.getDeclaredFields()) {
              visit(field.getGenericType(), field.getAnnotatedType().getType());
              if (!field.isSynthetic()) lines.add(field.toGenericString());
            }
            List<Executable> members = new ArrayList<>(List.of(type.getDeclaredConstructors()));
            members.addAll(List.of(type.getDeclaredMethods()));
            for (Executable member : members) {
              visit(member.getTypeParameters());
              visit(member.getGenericParameterTypes());
              visit(member.getGenericExceptionTypes());
              visit(member.getAnnotatedReturnType().getType());
              for (Parameter p : member.getParameters()) visit(p.getParameterizedType(), p.getAnnotatedType().getType());
              if (!member.isSynthetic()) lines.add(member.toGenericString());
            }
            if (type.isRecord()) {
              for (RecordComponent part : type.getRecordComponents()) visit(part.getGenericType());
            }
            System.out.println(name + ": " + type.getGenericSuperclass() + " " + List.of(type.getGenericInterfaces()));
            lines.stream().sorted().forEach(System.out::println);
          }
        }

        static void visit(Type... types) {
          for (Type type : types) {
            if (type == null || !SEEN.add(type)) continue;
            if (type instanceof ParameterizedType p) {
              visit(p.getOwnerType());
              for (Type argument : p.getActualTypeArguments()) visit(Objects.requireNonNull(argument));
            }
            if (type instanceof WildcardType w) { visit(w.getUpperBounds()); visit(w.getLowerBounds()); }
            if (type instanceof GenericArrayType a) visit(a.getGenericComponentType());
            if (type instanceof TypeVariable<?> v) visit(v.getBounds());
          }
        }
      }
      """;

  /** The library as plain Java should see it. */
  private static final String JAVA_VIEW =
      """
      import dev.rupiah.internal.format.ThisClassTag;
      import java.io.IOException;
      import java.util.*;
      import java.util.function.Consumer;

      class Point {}

      interface Amount {
        Amount plus(Amount other);
        default Amount self() { return this; }
      }

      class Cash implements Cloneable, Amount {
        public Cash(ThisClassTag tag, int cents) {}
        public Amount plus(Amount other) { return other; }
      }

      class Node<T> {
        T value;
        Node<T> next;
        protected List<? extends Node<T>>[] rows;
        public Node(ThisClassTag tag, T value, Node<T> next) {}
        protected <U> Node(ThisClassTag tag, U sample, String... names) {}
        Node(T value) {}
        Node<T> each(Consumer<? super Node<T>> step) { return this; }
        <S extends Node<T>> S narrow(S other) { return other; }
        void link(Node<T> other) {}
        Node<T> push(T top) { return this; }

        class Cursor {
          Node<T> at;
          Cursor(ThisClassTag tag, T start) {}
          Cursor step() { return this; }
        }
      }

      final class Leaf extends Point {
        String name;
        Leaf self() { return this; }
      }

      class Pool<A extends Amount, N extends Node<Point>> extends ArrayList<A> {
        Map<Point, List<? extends Node<A>>> index;
        N[] row;
        static <R extends Amount, P extends Point> R make(Point at, P other) throws IOException {
          return null;
        }
      }

      record Segment(Point from, List<Point> rest) {}
      """;

  @OnEachJdk
  void inspectSpellsThemAsSourceDoes(Workspace workspace) {
    compileLibrary(workspace);

    assertThat(workspace.rupiah("inspect", "out").assertSucceeded().out())
        .isEqualTo(
            """
            // reified
            interface Amount {
              public ThisClass(int) throws java.io.IOException;
              public abstract @ThisType plus(@ThisType);
              public default ThisType self();
            }

            // reified
            class Cash implements java.lang.Cloneable, @Amount {
              public ThisClass(int);
              public @ThisType plus(@ThisType);
            }

            // reified
            final class Leaf extends Point {
              java.lang.String name;
              Leaf();
              Leaf self();
            }

            // reified
            class Node<T> {
              T value;
              @ThisType next;
              protected java.util.List<? extends ThisType>[] rows;
              public ThisClass(T, @ThisType);
              protected <U> ThisClass(U, java.lang.String...);
              Node(T);
              ThisType each(java.util.function.Consumer<? super ThisType>);
              <S extends ThisType> S narrow(S);
              void link(@ThisType);
              @ThisType push(T);
            }

            // reified; also knows T
            class Node.Cursor {
              @Node<T> at;
              ThisClass(T);
              ThisType step();
            }

            // reified
            class Pool<A implements Amount, N extends Node<@Point>> extends java.util.ArrayList<@A> {
              java.util.Map<@Point, java.util.List<? extends @Node<@A>>> index;
              @N[] row;
              Pool();
              static <R implements Amount, P extends @Point> @R make(@Point, P) throws java.io.IOException;
            }

            // reified
            record Segment {
              private final @Point from;
              private final java.util.List<@Point> rest;
              Segment(@Point, java.util.List<@Point>);
              public final java.lang.String toString();
              public final int hashCode();
              public final boolean equals(java.lang.Object);
              public @Point from();
              public java.util.List<@Point> rest();
            }
            """);
  }

  @OnEachJdk
  void inspectSpellsAThrownThisType(Workspace workspace) {
    workspace.write(
        "Failure.rupiah",
        "class Failure extends Exception { void raise() throws ThisType { throw this; } }");
    workspace.compile("Failure.rupiah").assertSucceeded();

    assertThat(workspace.rupiah("inspect", "out").assertSucceeded().out())
        .contains("void raise() throws ThisType;");
  }

  @OnEachJdk
  void reflectionSeesWhatJavacWouldWriteForTheBounds(Workspace workspace) {
    compileLibrary(workspace);
    workspace.write("Reflect.java", REFLECTION);
    workspace.write("View.java", JAVA_VIEW);
    workspace.javac("Reflect.java").assertSucceeded();
    workspace.javac("-d", "view", "Reflect.java", "View.java").assertSucceeded();
    String classes = "Reflect Amount Cash Node Node$Cursor Leaf Pool Segment";

    String javas = reflect(workspace, "view", classes);

    assertThat(javas).contains("Node<T> Node.next", "java.util.ArrayList<A>");
    // The factories of ThisClass constructors become synthetic only when the agent has seen them.
    assertThat(reflect(workspace, "out", classes).lines())
        .as("as compiled")
        .filteredOn(line -> !line.contains("." + Format.THIS_CLASS_METHOD + "("))
        .containsExactlyElementsOf(javas.lines().toList());
    assertThat(workspace.run(classes.split(" ")).assertSucceeded().out())
        .as("as the agent rewrites them")
        .isEqualTo(javas);
  }

  @OnEachJdk
  void javacCompilesAClientAndASubclass(Workspace workspace) {
    compileLibrary(workspace);
    workspace.write(
        "Main.java",
        """
        import java.util.List;
        import java.util.function.Consumer;

        class Main {
          static class Loud extends Node<String> {
            Loud(String value) { super(null, value, (Node<String>) null); }
            @Override void link(Node<String> other) { super.link(other); value += "!"; }
            @Override Loud each(Consumer<? super Node<String>> step) { step.accept(next); return this; }
          }

          static class Nothing implements Amount {
            @Override public Amount plus(Amount other) { return other; }
          }

          public static void main(String[] args) {
            Node<String> list = new Node<>(null, "b", new Node<>("c")).push("a");
            list.each(node -> System.out.println(node.value + node.next.value + node.next.next.value));

            Loud loud = new Loud("loud");
            loud.link(list);
            System.out.println(loud.each(node -> System.out.println(node.value)).value);

            Amount cash = new Cash(null, 5);
            System.out.println(new Nothing().plus(cash).self() == cash);
            List<Point> rest = new Segment(new Point(), List.of(new Point())).rest();
            List<Cash> pool = new Pool<Cash, Node<Point>>();
            System.out.println(rest.size() + " " + pool.size());

            try {
              loud.push("top");
            } catch (dev.rupiah.ThisClassException e) {
              System.out.println(e.getMessage().contains("Loud") && e.getMessage().contains("Node"));
            }
          }
        }
        """);

    assertThat(workspace.javac("-Xlint:all,-auxiliaryclass", "Main.java").assertSucceeded().err())
        .isEmpty();
    workspace.run("Main").assertPrinted("abc", "a", "loud!", "true", "1 0", "true");
  }

  private static void compileLibrary(Workspace workspace) {
    workspace.write("Library.rupiah", LIBRARY);
    workspace.compile("Library.rupiah").assertSucceeded();
  }

  /** Reflects with no agent. */
  private static String reflect(Workspace workspace, String folder, String classes) {
    workspace.write("classes", classes);
    String classPath = folder + File.pathSeparator + Project.runtimeJar();
    return workspace.java("-cp", classPath, "@classes").assertSucceeded().out();
  }
}
