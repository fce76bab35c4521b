package dev.rupiah.compiler.selftype.types;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ClassType;
import com.sun.tools.javac.code.Types;
import dev.rupiah.compiler.jdk.TypeVisitors;
import dev.rupiah.compiler.reify.TypeParts;
import org.jspecify.annotations.Nullable;

/**
 * The type of {@code this} or of {@code new C(..)}. It is its Java type in every way, and can also
 * become exact. As with a constant's type, {@link #baseType} forgets that, so {@code var} does.
 *
 * <p>Inference would forget it too, so a lower bound gets a copy that has a {@link Claim}. If the
 * variable turns out to need an exact type, the copy records that, and is instantiated as one.
 * Otherwise it is instantiated as the Java type: inference adds no exactness of its own accord.
 */
public final class Evidence extends ClassType {
  /** What has become of one lower bound. The copies that inference makes of the bound share it. */
  static final class Claim {
    /** Whether some constraint has relied on the exactness. */
    boolean used;

    /**
     * Whether it is too late for that: the variable has been instantiated, or has an inexact bound.
     */
    boolean closed;
  }

  private final SelfTypes selfTypes;
  private final ClassType plain;
  private final Type self;
  private final @Nullable Claim claim;

  Evidence(SelfTypes selfTypes, ClassType plain, Type self, @Nullable Claim claim) {
    super(plain.getEnclosingType(), plain.getTypeArguments(), plain.tsym);
    this.selfTypes = selfTypes;
    this.plain = plain;
    this.self = self;
    this.claim = claim;
    supertype_field = plain.supertype_field;
    interfaces_field = plain.interfaces_field;
  }

  /** The Java type of an expression. */
  public static Type strip(Type type) {
    return type instanceof Evidence evidence ? evidence.plain : type;
  }

  /** The type that the value has exactly: its class, or for {@code this}, {@code ThisType}. */
  public Type self() {
    return self;
  }

  Evidence asBound() {
    return new Evidence(selfTypes, plain, self, new Claim());
  }

  @Nullable Claim claim() {
    return claim;
  }

  /** Whether both say the same of values of one class. */
  boolean isLike(Type other) {
    return other instanceof Evidence that
        && (TypeParts.areIdentical(self, that.self) || (isOfNew() && that.isOfNew()));
  }

  @Override
  public Type baseType() {
    return claim == null ? plain.baseType() : this;
  }

  @Override
  @SuppressWarnings("unchecked")
  public <R, S> R accept(Type.Visitor<R, S> visitor, S argument) {
    if (!(visitor instanceof Types.TypeMapping<?>)) {
      return super.accept(visitor, argument);
    }
    Type mapped = (Type) plain.accept(visitor, argument);
    if (selfTypes.isEraser(visitor)
        || visitor instanceof JavaView
        || TypeVisitors.isProjection(visitor)) {
      return (R) mapped;
    }
    if (TypeParts.areIdentical(mapped, plain)) {
      return (R) this;
    }
    return (R)
        (mapped instanceof ClassType changed
            ? new Evidence(selfTypes, changed, isOfNew() ? changed : self, claim)
            : mapped);
  }

  private boolean isOfNew() {
    return TypeParts.areIdentical(self, plain);
  }
}
