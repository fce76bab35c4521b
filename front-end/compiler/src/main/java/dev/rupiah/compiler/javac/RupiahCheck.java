package dev.rupiah.compiler.javac;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.comp.Check;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticPosition;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Log;
import com.sun.tools.javac.util.Warner;
import dev.rupiah.compiler.exception.CatchRules;
import dev.rupiah.compiler.selftype.types.SelfReading;
import dev.rupiah.compiler.source.RupiahSource;

/** Lets the features change javac's checks. */
final class RupiahCheck extends Check {
  private final Log messages;
  private final SelfReading reading;
  private final CatchRules catches;

  private RupiahCheck(Context context) {
    super(context);
    messages = Log.instance(context);
    reading = SelfReading.instance(context);
    catches = CatchRules.instance(context);
  }

  static void register(Context context) {
    context.put(checkKey, (Context.Factory<Check>) RupiahCheck::new);
  }

  /** In a {@code .rupiah} file, what javac would call an unchecked cast is checked. */
  @Override
  public Warner castWarner(DiagnosticPosition position, Type found, Type expected) {
    return RupiahSource.isCurrent(messages)
        ? new Warner()
        : super.castWarner(position, found, expected);
  }

  @Override
  public boolean checkCompatibleAbstracts(
      DiagnosticPosition position, Type first, Type second, Type site) {
    return reading.asInheritedBy(
        site, () -> super.checkCompatibleAbstracts(position, first, second, site));
  }

  @Override
  public List<Type> intersect(List<Type> caught, List<Type> thrown) {
    return catches.catchable(caught, thrown, super.intersect(caught, thrown));
  }
}
