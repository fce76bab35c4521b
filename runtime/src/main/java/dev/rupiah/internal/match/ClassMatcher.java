package dev.rupiah.internal.match;

import dev.rupiah.internal.type.RuntimeType;
import org.jspecify.annotations.Nullable;

/** For a type that the class of an object decides. */
final class ClassMatcher extends Matcher {
  private final Class<?> erasure;

  ClassMatcher(RuntimeType type) {
    super(type);
    erasure = type.erasure();
  }

  @Override
  public boolean isInstance(@Nullable Object object) {
    return erasure.isInstance(object);
  }

  @Override
  public @Nullable Object cast(@Nullable Object object) {
    if (object != null && !erasure.isInstance(object)) {
      throw failedCast(object);
    }
    return object;
  }

  @Override
  public Class<?> decidingClass() {
    return erasure;
  }
}
