package dev.rupiah.classfile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rupiah.agent.ClassRewriter;
import dev.rupiah.internal.format.MetadataException;
import dev.rupiah.testing.Jdk;
import dev.rupiah.testing.OnEachJdk;
import dev.rupiah.testing.Workspace;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.CheckClassAdapter;

/** The rewriter, bytes in and bytes out, on what each JDK's front end writes. */
class RewriterIT {
  private static final int CORRUPTIONS_FOR_EACH_CLASS = 1500;

  private static final String SOURCE =
      """
      import dev.rupiah.PolyClass;
      import java.io.Serializable;
      import java.util.function.*;

      interface Source<T> {
        <U> Box<U> make(long wide, U seed);
        default <U> boolean is(Object o) { return o instanceof Source<U> || o instanceof Box<T>; }
        static <U> U[] array(int n) { return new U[n]; }
      }
      class Box<T> implements Source<T>, Serializable {
        final Object first = PolyClass.<T[]>of();
        Box() { this(1.5, null); }
        <S> Box(double wide, S seed) {}
        public synchronized <U> Box<U> make(long wide, U seed) {
          for (double d = wide; d > 0; d--) {
            try {
              if (seed instanceof Box<T> box) { return new Box<>(d > 1 ? d : 0, box); }
            } catch (RuntimeException e) {
              continue;
            } finally {
              wide++;
            }
          }
          return (Box<U>) seed;
        }
        <A, B> Supplier<Object> later(Box<? extends A> a, B... b) {
          class Local<C> extends Box<B> {}
          Function<Long, Box<A>> reference = n -> a.make(n, null);
          return () -> b.length > 0 ? new Local<A>() : new Box<T>() { Object c = T.class; };
        }
        class Inner<U> extends Box<U> { Supplier<Inner<T>> maker = Inner::new; }
      }
      class Fixed extends Box<String> { Fixed(int n) { super(n > 0 ? n : -n, new Box<Long>()); } }
      record Both<A, B>(A a, B b) { Both<B, A> swap() { return new Both<>(b, a); } }
      enum Mode { ON { <U> Object box() { return new Box<U>(); } }; abstract <U> Object box(); }
      """;

  @OnEachJdk
  void rewrittenClassesAreValidAndAreNotRewrittenAgain(Workspace workspace) throws IOException {
    // The checker loads classes into this JVM, so they must not be newer than it.
    Map<String, byte[]> classes = compile(workspace, "--release", "17", "-g", "-parameters");
    URL[] folder = {workspace.path("out").toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(folder, getClass().getClassLoader())) {
      classes.forEach(
          (name, original) -> {
            byte[] rewritten = ClassRewriter.rewrite(original);
            assertThat(rewritten).as(name).isNotNull().isEqualTo(ClassRewriter.rewrite(original));
            StringWriter faults = new StringWriter();
            CheckClassAdapter.verify(
                new ClassReader(rewritten), loader, false, new PrintWriter(faults, true));
            assertThat(faults.toString()).as(name).isEmpty();
            assertThat(ClassRewriter.rewrite(rewritten)).as(name).isNull();
          });
    }
  }

  @Test
  void theJdksClassesAreLeftAlone() throws IOException {
    Path base = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base");
    List<Path> files = classFiles(base);
    assertThat(files).hasSizeGreaterThan(5000);
    for (Path file : files) {
      assertThat(ClassRewriter.rewrite(Files.readAllBytes(file))).as("%s", file).isNull();
    }
  }

  @Test
  void aDamagedClassGivesNoExceptionButRupiahsOwn() throws IOException {
    Map<String, String> crashes = new TreeMap<>();
    int refusals = 0;
    try (Workspace workspace = new Workspace(Jdk.current())) {
      Random random = new Random(47);
      for (byte[] whole : compile(workspace).values()) {
        for (int length = 0; length < whole.length; length++) {
          refusals += isRefused(Arrays.copyOf(whole, length), crashes) ? 1 : 0;
        }
        for (int i = 0; i < CORRUPTIONS_FOR_EACH_CLASS; i++) {
          byte[] corrupt = whole.clone();
          corrupt[random.nextInt(corrupt.length)] = (byte) random.nextInt();
          refusals += isRefused(corrupt, crashes) ? 1 : 0;
        }
      }
    }
    assertThat(crashes).isEmpty();
    assertThat(refusals).isGreaterThan(CORRUPTIONS_FOR_EACH_CLASS);
  }

  /** Notes one crash for each place that throws. */
  private static boolean isRefused(byte[] classFile, Map<String, String> crashes) {
    try {
      ClassRewriter.rewrite(classFile);
    } catch (MetadataException refusal) {
      return true;
    } catch (RuntimeException | Error crash) {
      crashes.put(Stream.of(crash.getStackTrace()).limit(3).toList().toString(), crash.toString());
    }
    return false;
  }

  private static Map<String, byte[]> compile(Workspace workspace, String... options)
      throws IOException {
    workspace.write("Box.rupiah", SOURCE);
    workspace
        .compile(Stream.concat(Stream.of(options), Stream.of("Box.rupiah")).toArray(String[]::new))
        .assertSucceeded();
    Map<String, byte[]> classes = new TreeMap<>();
    for (Path file : classFiles(workspace.path("out"))) {
      classes.put(file.getFileName().toString(), Files.readAllBytes(file));
    }
    assertThat(classes).containsKeys("Box.class", "Box$1Local.class", "Mode$1.class");
    return classes;
  }

  private static List<Path> classFiles(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".class")).toList();
    }
  }
}
