package dev.rupiah.compiler.subtyping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rupiah.PolyClass;
import dev.rupiah.agent.ClassRewriter;
import dev.rupiah.agent.survey.ClassSurvey;
import dev.rupiah.compiler.RupiahCompiler;
import dev.rupiah.internal.format.ClassFlags;
import dev.rupiah.internal.type.Declarations;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Compiles a source text and loads it as the agent would, to give the types of its fields. */
final class LoadedTypes extends ClassLoader {
  private final Map<String, byte[]> classFiles = new HashMap<>();

  /** The extension decides whether the runtime reads metadata, or reflects on plain classes. */
  LoadedTypes(List<String> source, String extension) throws IOException {
    super(LoadedTypes.class.getClassLoader());
    Path folder = Files.createTempDirectory("rupiah-subtyping");
    try {
      Path file = Files.write(folder.resolve("A." + extension), source);
      StringWriter messages = new StringWriter();
      PrintWriter out = new PrintWriter(messages);
      int status = RupiahCompiler.compile(List.of("-proc:none", file.toString()), out, out);
      assertThat(status).as("%s", messages).isZero();
      for (Path each : contents(folder)) {
        if (each.toString().endsWith(".class")) {
          classFiles.put(each.getFileName().toString(), Files.readAllBytes(each));
        }
      }
    } finally {
      for (Path each : contents(folder)) {
        Files.delete(each);
      }
    }
  }

  PolyClass<?> typeOf(String field) throws ReflectiveOperationException {
    return PolyClass.from(loadClass(Questions.HOLDER).getDeclaredField(field).getGenericType());
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] bytes = classFiles.get(name + ".class");
    if (bytes == null) {
      throw new ClassNotFoundException(name);
    }
    ClassSurvey survey = ClassSurvey.of(name, bytes);
    if (survey != null && survey.has(ClassFlags.REIFIED)) {
      Declarations.register(
          this, name, new Declarations.Declared(survey.signature(), survey.flags()));
    }
    bytes = Objects.requireNonNullElse(ClassRewriter.rewrite(bytes), bytes);
    return defineClass(name, bytes, 0, bytes.length);
  }

  /** The folder itself comes last. */
  private static List<Path> contents(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.sorted(Comparator.reverseOrder()).toList();
    }
  }
}
