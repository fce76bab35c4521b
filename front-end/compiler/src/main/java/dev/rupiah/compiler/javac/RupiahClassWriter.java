package dev.rupiah.compiler.javac;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.jvm.ClassWriter;
import com.sun.tools.javac.util.Context;
import dev.rupiah.compiler.selftype.lower.JavaSignatures;
import dev.rupiah.compiler.statics.HiddenFields;
import java.io.IOException;
import javax.tools.JavaFileObject;

/** Writes each class with the types that Java sees. */
final class RupiahClassWriter extends ClassWriter {
  private final Context context;

  private RupiahClassWriter(Context context) {
    super(context);
    this.context = context;
  }

  static void register(Context context) {
    context.put(classWriterKey, (Context.Factory<ClassWriter>) RupiahClassWriter::new);
  }

  @Override
  public JavaFileObject writeClass(ClassSymbol type)
      throws IOException, PoolOverflow, StringOverflow {
    JavaSignatures shown = new JavaSignatures(context, type);
    HiddenFields hidden = new HiddenFields(type);
    try (shown;
        hidden) {
      return super.writeClass(type);
    }
  }
}
