package dev.rupiah.compiler.selftype.types;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.TypeVar;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Names;

/**
 * The {@code ThisType} of one class: a variable bounded by the class, or by its exact interface.
 */
public final class SelfVariable extends TypeVar {
  private final SelfTypes selfTypes;

  SelfVariable(SelfTypes selfTypes, ClassSymbol owner, Symtab syms, Names names) {
    super(names.fromString(SelfTypes.KEYWORD), owner, syms.botType);
    this.selfTypes = selfTypes;
  }

  public ClassSymbol owner() {
    return (ClassSymbol) tsym.owner;
  }

  @Override
  public Type getUpperBound() {
    return selfTypes.readingFor(owner().type);
  }

  @Override
  public <R, S> R accept(Type.Visitor<R, S> visitor, S argument) {
    if (visitor instanceof JavaView) {
      return getUpperBound().accept(visitor, argument);
    }
    return HiddenVariable.isForMessage(visitor)
        ? HiddenVariable.show(SelfTypes.KEYWORD, null, visitor, argument)
        : super.accept(visitor, argument);
  }

  @Override
  public Type annotatedType(List<Attribute.TypeCompound> annotations) {
    return this;
  }
}
