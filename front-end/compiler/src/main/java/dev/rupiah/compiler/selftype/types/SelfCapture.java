package dev.rupiah.compiler.selftype.types;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.BoundKind;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.CapturedType;
import com.sun.tools.javac.code.Type.WildcardType;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Names;

/**
 * What {@code ThisType} reads as through a receiver that is not exact: some unknown subtype of it.
 */
public final class SelfCapture extends CapturedType {
  private final Type receiver;
  private final Symbol member;

  SelfCapture(Type receiver, Symbol member, Type bound, Symtab syms, Names names) {
    super(
        names.fromString(SelfTypes.KEYWORD),
        syms.noSymbol,
        bound,
        syms.botType,
        new WildcardType(bound, BoundKind.EXTENDS, syms.boundClass));
    this.receiver = receiver;
    this.member = member;
  }

  /** The member in whose type this stands. */
  public Symbol member() {
    return member;
  }

  /** The static type of the receiver. */
  public Type receiver() {
    return receiver;
  }

  @Override
  public <R, S> R accept(Type.Visitor<R, S> visitor, S argument) {
    if (visitor instanceof JavaView) {
      return getUpperBound().accept(visitor, argument);
    }
    return HiddenVariable.isForMessage(visitor)
        ? HiddenVariable.show("? extends ", getUpperBound(), visitor, argument)
        : super.accept(visitor, argument);
  }

  @Override
  public Type annotatedType(List<Attribute.TypeCompound> annotations) {
    return this;
  }
}
