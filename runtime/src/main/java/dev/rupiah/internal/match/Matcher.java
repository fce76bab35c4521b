package dev.rupiah.internal.match;

import dev.rupiah.internal.type.ObjectTypes;
import dev.rupiah.internal.type.RuntimeType;
import dev.rupiah.internal.type.TypeNames;
import org.jspecify.annotations.Nullable;

/**
 * Decides tests and casts for one type. Rewritten code calls {@link #isInstance} itself, so that
 * the JIT compiler profiles the kind of matcher at each site, and inlines it there.
 */
public abstract class Matcher {
  final RuntimeType type;

  Matcher(RuntimeType type) {
    this.type = type;
  }

  /** Whether the object is of the type. Throws if that depends on an unknown argument. */
  public abstract boolean isInstance(@Nullable Object object);

  /** Gives the object back if it is null or of the type, as far as that is known. */
  public abstract @Nullable Object cast(@Nullable Object object);

  /** Gives the object if a test of it has passed, else null, which matches no pattern. */
  public static @Nullable Object filter(@Nullable Object object, boolean passed) {
    return passed ? object : null;
  }

  /** How a message names the type. */
  String target() {
    return TypeNames.brief(type);
  }

  final ClassCastException failedCast(Object object) {
    return new ClassCastException(
        TypeNames.brief(ObjectTypes.typeOf(object)) + " cannot be cast to " + target());
  }
}
