package dev.rupiah.internal.match;

import dev.rupiah.internal.type.RuntimeType;
import org.jspecify.annotations.Nullable;

/** For the exact type of a class that has no type variables. */
final class ExactClassMatcher extends Matcher {
  private final Class<?> erasure;

  ExactClassMatcher(RuntimeType type) {
    super(type);
    erasure = type.erasure();
  }

  @Override
  public boolean isInstance(@Nullable Object object) {
    return object != null && object.getClass() == erasure;
  }

  @Override
  public @Nullable Object cast(@Nullable Object object) {
    if (object != null && object.getClass() != erasure) {
      throw failedCast(object);
    }
    return object;
  }
}
