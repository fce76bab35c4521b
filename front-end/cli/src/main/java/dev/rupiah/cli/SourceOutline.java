package dev.rupiah.cli;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * The package and top-level classes of a source file, as javac's plain parser sees them. Syntax
 * errors are passed over, since the real compilation reports those that are errors in Rupiah too.
 *
 * @param packageName empty for the unnamed package
 * @param classes simple names, in textual order
 */
record SourceOutline(String packageName, List<String> classes, Optional<String> publicClass) {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  static SourceOutline parse(String stem, String text) throws IOException {
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    Writer.nullWriter(),
                    null,
                    new DiagnosticCollector<>(),
                    List.of("-proc:none"),
                    null,
                    List.of(new Text(stem, text.replace(BYTE_ORDER_MARK, ' '))));
    CompilationUnitTree unit = task.parse().iterator().next();
    List<String> classes = new ArrayList<>();
    Optional<String> publicClass = Optional.empty();
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree type) {
        String name = type.getSimpleName().toString();
        classes.add(name);
        if (publicClass.isEmpty()
            && type.getModifiers().getFlags().contains(Modifier.PUBLIC)
            && SourceVersion.isIdentifier(name)) {
          publicClass = Optional.of(name);
        }
      }
    }
    String packageName = unit.getPackageName() == null ? "" : unit.getPackageName().toString();
    return new SourceOutline(packageName, List.copyOf(classes), publicClass);
  }

  private static final class Text extends SimpleJavaFileObject {
    private final String text;

    // The class of a compact source file takes its name from this URI.
    Text(String stem, String text) {
      super(Path.of(stem + ".java").toUri(), JavaFileObject.Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }
  }
}
