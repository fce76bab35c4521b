package dev.rupiah.compiler.subtyping;

import com.sun.source.util.JavacTask;
import com.sun.tools.javac.api.JavacTool;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.util.Context;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** javac's view of one source text: its errors, the types of its fields, and their subtyping. */
final class Javac {
  private static final JavacTool TOOL = JavacTool.create();
  private static final JavaFileManager FILES = TOOL.getStandardFileManager(null, null, null);
  private static final List<String> OPTIONS =
      List.of("-proc:none", "-Xmaxerrs", "100000", "--should-stop=ifError=FLOW");

  private final Set<Integer> badLines = new TreeSet<>();
  private final Map<String, Type> fields = new HashMap<>();
  private final SwitchableTypes types;

  Javac(List<String> lines) {
    Context context = new Context();
    SwitchableTypes.register(context);
    DiagnosticListener<JavaFileObject> listener =
        diagnostic -> {
          if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
            badLines.add((int) diagnostic.getLineNumber() - 1);
          }
        };
    JavacTask task =
        TOOL.getTask(null, FILES, listener, OPTIONS, null, List.of(file(lines)), context);
    try {
      for (Element type : task.analyze()) {
        for (Element member : type.getEnclosedElements()) {
          if (member instanceof Symbol.VarSymbol field) {
            fields.put(field.name.toString(), field.type);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    types = (SwitchableTypes) Types.instance(context);
  }

  /** The indexes of the lines that have an error. */
  Set<Integer> badLines() {
    return badLines;
  }

  Type typeOf(String field) {
    return fields.get(field);
  }

  Types types() {
    return types;
  }

  /** javac's own answer; none if it would recurse without end. */
  Optional<Boolean> isSubtype(String leftField, String rightField) {
    return types.ask(typeOf(leftField), typeOf(rightField), false);
  }

  /** The answer when wildcards are captured at every level, as JLS 4.10.2 has it. */
  Optional<Boolean> isSubtypeWithCapture(String leftField, String rightField) {
    return types.ask(typeOf(leftField), typeOf(rightField), true);
  }

  private static JavaFileObject file(List<String> lines) {
    return new SimpleJavaFileObject(URI.create("string:///A.java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return String.join("\n", lines);
      }
    };
  }

  /** javac captures only the outermost type of a query. This can be told to capture them all. */
  private static final class SwitchableTypes extends Types {
    private static final int MAX_DEPTH = 150;

    private boolean asking;
    private boolean alwaysCaptures;
    private int depth;

    private static final class Endless extends RuntimeException {
      private static final long serialVersionUID = 1L;
    }

    private SwitchableTypes(Context context) {
      super(context);
    }

    static void register(Context context) {
      context.put(typesKey, (Context.Factory<Types>) SwitchableTypes::new);
    }

    Optional<Boolean> ask(Type left, Type right, boolean captureAll) {
      asking = true;
      alwaysCaptures = captureAll;
      depth = 0;
      try {
        return Optional.of(isSubtype(left, right));
      } catch (Endless endless) {
        return Optional.empty();
      } finally {
        asking = false;
        alwaysCaptures = false;
      }
    }

    @Override
    public boolean isSubtype(Type left, Type right, boolean capture) {
      if (++depth > MAX_DEPTH && asking) {
        throw new Endless();
      }
      boolean answer = super.isSubtype(left, right, capture || alwaysCaptures);
      depth--;
      return answer;
    }
  }
}
