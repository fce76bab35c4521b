package dev.rupiah.internal.type;

import dev.rupiah.PolyClass;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the type of an object. */
public final class ObjectTypes {
  private ObjectTypes() {}

  /** The type of any object: what it was made with, else what its class alone says. */
  public static RuntimeType typeOf(Object object) {
    if (object instanceof RuntimeType type) {
      return typeOfPolyClass(type);
    }
    ClassInfo info = ClassInfo.of(object.getClass());
    TypeSource source = info.source();
    RuntimeType recorded = source == null ? null : source.typeOf(object);
    if (recorded != null) {
      return recorded;
    }
    RuntimeType unknown = info.unknownType();
    if (info.isTyped() && unknown.parts.length > 0 && info.isReified()) {
      RuntimeType stored = info.reader().read(object);
      if (isOf(stored, object)) {
        return Objects.requireNonNull(stored);
      }
    }
    return unknown;
  }

  /** One class serves for all types, but the object that stands for T is a {@code PolyClass<T>}. */
  private static RuntimeType typeOfPolyClass(RuntimeType type) {
    boolean isArgument = !type.isWildcard() && !type.erasure.isPrimitive();
    return Types.of(PolyClass.class, isArgument ? type : Types.UNKNOWN);
  }

  /** The type of an operand that carries a captured wildcard. Null carries nothing. */
  public static RuntimeType typeOfCarrier(@Nullable Object operand) {
    return operand == null ? Types.UNKNOWN : typeOf(operand);
  }

  /**
   * The type of {@code this}, given its type field. That is empty if no reified constructor has
   * finished, as after deserialization of a stream that holds no type.
   */
  public static RuntimeType typeOfThis(Object self, @Nullable RuntimeType stored) {
    return stored != null ? stored : typeOf(self);
  }

  /** Likewise, where a superclass's type, which a plain subclass's object may hold, will not do. */
  public static RuntimeType wholeTypeOfThis(Object self, @Nullable RuntimeType stored) {
    return stored != null && isOf(stored, self) ? stored : typeOf(self);
  }

  /** Whether a type is for this object's own class, and not for one of its superclasses. */
  public static boolean isOf(@Nullable RuntimeType type, Object object) {
    return type != null && type.erasure == object.getClass();
  }
}
