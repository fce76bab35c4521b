package dev.rupiah.running;

import dev.rupiah.testing.OnEachJdk;
import dev.rupiah.testing.Workspace;
import java.io.File;
import java.util.ArrayList;
import java.util.List;

class ClassLoadersIT {
  /** Runs each use in a loader of its own, so that a leak is traced to its cause. */
  private static final String HOST =
      """
      import java.lang.ref.WeakReference;
      import java.net.*;
      import java.nio.file.Path;

      public class Host {
        public static class Box<T> implements java.io.Serializable {
          public boolean holds(Object o) { return o instanceof T; }
          public <U> Object pair() { return new Pair<T, U>(); }
        }
        public static class Pair<A, B> {}
        public interface Maker { <U> Object make(); }
        public static final Box<String> SHARED = new Box<>();
        public static class Registry<T> {
          public static final java.util.List<T> ALL = new java.util.ArrayList<>();
        }
        public static Object kept;
        public static <T> Object boxes() { return new Box<T>[1]; }
        public static <T> java.util.function.Predicate<T> test() { return o -> true; }
        public static <T> java.util.function.Supplier<Box<T>> maker() { return Box::new; }
        public static <T> boolean isBoxOf(Object o) { return o instanceof Box<T>; }
        public static <T> Object wrap() { return new Box<Box<T>>(); }
        public static <A, B> Object pair() { return new Pair<B, A>(); }
        public static boolean isComparable(Object o) { return o instanceof Box<? extends Comparable<?>>; }
        public static Object call(Box<String> box) { return box.<Long>pair(); }
        public static Object call(Maker maker) { return maker.<Long>make(); }

        static WeakReference<ClassLoader> use(String name) throws Exception {
          try (var loader = new URLClassLoader(new URL[] {Path.of("plugin").toUri().toURL()})) {
            if (!loader.loadClass("Plugin").getMethod(name).invoke(null).equals(true)) {
              throw new AssertionError(name + " gave a wrong answer");
            }
            return new WeakReference<>(loader);
          }
        }

        public static void main(String[] names) throws Exception {
          for (String name : names) {
            WeakReference<ClassLoader> loader = use(name);
            for (int i = 0; i < 20 && !loader.refersTo(null); i++) {
              System.gc();
              Thread.sleep(10);
            }
            System.out.println(name + (loader.refersTo(null) ? " is collected" : " stays"));
          }
        }
      }
      """;

  private static final String PLUGIN =
      """
      import dev.rupiah.PolyClass;
      import java.io.*;
      import java.util.*;
      import java.util.function.*;

      public class Plugin {
        static class Own {}
        static class Counter<T> {
          static generic int count;
          static final Counter<T> ONLY = new Counter<>();
        }
        static class Cell<T> extends Host.Box<List<T>> {}
        static class OwnMaker implements Host.Maker {
          public <U> Object make() { return new Cell<U>(); }
        }

        public static boolean ownClassWithJdkTypes() {
          return (Object) new Cell<String>() instanceof Host.Box<List<String>>;
        }
        public static boolean jdkClassWithOwnType() {
          PolyClass<?> type = PolyClass.<HashMap<String, Own[]>>of();
          return type.isSubtypeOf(PolyClass.<Map<?, ? super Own[]>>of())
              && PolyClass.from(type.toType()) == type;
        }
        public static boolean parentsClass() { return new Host.Box<Own>().holds(new Own()); }
        public static boolean parentsStaticMethods() {
          return Host.<Host.Box<Own>>isBoxOf(Host.<Own>wrap())
              && Host.<Own, String>pair() instanceof Host.Pair<String, Own>;
        }
        public static boolean parentsObject() {
          return Host.SHARED.<Own>pair() instanceof Host.Pair<String, Own>;
        }
        public static boolean tested() {
          return !Host.isComparable(new Host.Box<Own>())
              && !Host.SHARED.holds(new Own())
              && !Host.<String>isBoxOf(new Cell<String>())
              && !Host.<Own>isBoxOf(Host.SHARED);
        }
        public static boolean cast() {
          try {
            return (Host.Box<Own>) (Object) Host.SHARED == null;
          } catch (ClassCastException expected) {
            return PolyClass.<Host.Box<?>>of().cast(new Cell<Own>()) != null;
          }
        }
        public static boolean serialized() throws Exception {
          var bytes = new ByteArrayOutputStream();
          try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(new Host.Box<Own>());
            out.writeObject(new Cell<Own>());
          }
          var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()));
          return in.readObject() instanceof Host.Box<Own> && in.readObject() instanceof Cell<Own>;
        }
        public static boolean reifiedOverride() {
          return Host.call(new OwnMaker()) instanceof Cell<Long>;
        }
        public static boolean plainOverride() {
          return Host.call((Host.Box<String>) new Plain()).equals("pair")
              && Host.call((Host.Maker) new Plain()).equals("make");
        }
        public static boolean arrayOfOwnClass() {
          Object cells = new Cell<String>[2][2].clone();
          return cells instanceof Cell<String>[][] && !(cells instanceof Cell<Long>[][]);
        }
        public static boolean arrayOfParentsClass() {
          Host.Box<Own>[] boxes = (Host.Box<Own>[]) Host.<Own>boxes();
          boxes[0] = new Host.Box<>();
          return !((Object) boxes instanceof Host.Box<String>[]);
        }
        public static boolean ownLambdas() {
          Own own = new Own();
          Supplier<Own> capturing = () -> own;
          Supplier<String> constant = () -> "";
          return (Object) capturing instanceof Supplier<Own> && !((Object) constant instanceof Supplier<Own>);
        }
        public static boolean parentsLambdas() {
          return (Object) Host.<Own>test() instanceof Predicate<Own>
              && (Object) Host.<Own>maker().get() instanceof Host.Box<Own>;
        }
        public static boolean container() {
          return !((Object) new HashMap<String, Own>() instanceof Map<String, String>);
        }
        public static boolean ownStatics() {
          return ++Counter<String>.count == 1 && Counter<Own>.count == 0 && Counter<Long>.ONLY != null;
        }
        public static boolean parentsStatics() {
          return Host.Registry<Own>.ALL.add(new Own()) && Host.Registry<String>.ALL.isEmpty();
        }
        public static boolean keptOnPurpose() { return (Host.kept = new Host.Box<Own>()) != null; }
      }
      """;

  private static final List<String> USES =
      List.of(
          "ownClassWithJdkTypes",
          "jdkClassWithOwnType",
          "parentsClass",
          "parentsStaticMethods",
          "parentsObject",
          "tested",
          "cast",
          "serialized",
          "reifiedOverride",
          "plainOverride",
          "arrayOfOwnClass",
          "arrayOfParentsClass",
          "ownLambdas",
          "parentsLambdas",
          "container",
          "ownStatics",
          "parentsStatics");

  @OnEachJdk
  void aDiscardedLoaderIsCollected(Workspace workspace) {
    workspace.write("Host.rupiah", HOST);
    workspace.write("Plugin.rupiah", PLUGIN);
    workspace.write(
        "Plain.java",
        """
        class Plain extends Host.Box<String> implements Host.Maker {
          public <U> Object pair() { return "pair"; }
          public <U> Object make() { return "make"; }
        }
        """);
    workspace.compile("Host.rupiah").assertSucceeded();
    workspace.javac("-d", "plugin", "Plain.java").assertSucceeded();
    workspace
        .compile("-d", "plugin", "-cp", "out" + File.pathSeparator + "plugin", "Plugin.rupiah")
        .assertSucceeded();

    // The JDK's serialization keeps classes through soft references.
    List<String> command = new ArrayList<>(List.of("-XX:SoftRefLRUPolicyMSPerMB=0", "Host"));
    command.addAll(USES);
    command.add("keptOnPurpose");
    List<String> expected = new ArrayList<>();
    USES.forEach(use -> expected.add(use + " is collected"));
    expected.add("keptOnPurpose stays");
    workspace.run(command.toArray(String[]::new)).assertPrinted(expected.toArray(String[]::new));
  }
}
