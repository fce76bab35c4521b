package dev.rupiah.compiler.statics;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.util.ListBuffer;

/**
 * Makes per-instantiation static fields synthetic while their class is written. They stay in it for
 * their metadata, and plain code, which could give no instantiation, does not see them.
 */
public final class HiddenFields implements AutoCloseable {
  private final ListBuffer<Symbol> hidden = new ListBuffer<>();

  public HiddenFields(ClassSymbol type) {
    type.members()
        .getSymbols(member -> member instanceof VarSymbol && Statics.isPerInstantiation(member))
        .forEach(hidden::add);
    hidden.forEach(field -> field.flags_field |= Flags.SYNTHETIC);
  }

  @Override
  public void close() {
    hidden.forEach(field -> field.flags_field &= ~Flags.SYNTHETIC);
  }
}
