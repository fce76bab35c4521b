package dev.rupiah.compiler.javac;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.util.Context;
import dev.rupiah.compiler.reify.check.ErasureRules;

/** Lets the features change javac's relations on types. */
final class RupiahTypes extends Types {
  private final ErasureRules erasureRules;

  private RupiahTypes(Context context) {
    super(context);
    erasureRules = ErasureRules.instance(context);
  }

  static void register(Context context) {
    context.put(typesKey, (Context.Factory<Types>) RupiahTypes::new);
  }

  @Override
  public boolean isReifiable(Type type) {
    return erasureRules.countsAsReifiable(type) || super.isReifiable(type);
  }
}
