package dev.rupiah.compiler.javac;

import com.sun.tools.javac.util.Context;
import dev.rupiah.compiler.source.RupiahFileManager;
import javax.tools.JavaFileManager;

/** Registers the subclasses, which must happen before javac first asks for any component. */
public final class Components {
  private Components() {}

  public static void register(Context context) {
    context.put(JavaFileManager.class, (Context.Factory<JavaFileManager>) RupiahFileManager::new);
    RupiahLog.register(context);
    RupiahArguments.register(context);
    RupiahJavaCompiler.register(context);
    RupiahTypes.register(context);
    RupiahCheck.register(context);
    RupiahAttr.register(context);
    RupiahFlow.register(context);
    RupiahLower.register(context);
    RupiahGen.register(context);
    RupiahClassReader.register(context);
    RupiahClassWriter.register(context);
  }
}
