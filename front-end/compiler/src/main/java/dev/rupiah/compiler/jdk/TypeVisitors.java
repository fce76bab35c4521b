package dev.rupiah.compiler.jdk;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.util.RichDiagnosticFormatter;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Recognizes those of javac's private visitors that a type of Rupiah's must treat apart. */
public final class TypeVisitors {
  private static final @Nullable Field ERASURE = Member.field("code.Types", "erasure");

  private TypeVisitors() {}

  public static boolean isEraser(Types types, Type.Visitor<?, ?> visitor) {
    return visitor == Member.get(ERASURE, types);
  }

  /** Whether it replaces captured wildcards by their bounds (JLS 4.10.5). */
  public static boolean isProjection(Type.Visitor<?, ?> visitor) {
    return visitor.getClass().getName().endsWith("Types$TypeProjection");
  }

  /** Whether it lists the captured wildcards in a type. */
  public static boolean isCaptureCollector(Type.Visitor<?, ?> visitor) {
    return visitor.getClass().getName().endsWith("Types$CaptureScanner");
  }

  /** Whether it lists the variables that a message explains after "where". */
  public static boolean isMessageCollector(Type.Visitor<?, ?> visitor) {
    return visitor.getClass().getName().startsWith(RichDiagnosticFormatter.class.getName());
  }
}
