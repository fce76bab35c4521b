package dev.rupiah.internal.site;

import dev.rupiah.internal.match.Matcher;
import dev.rupiah.internal.type.RuntimeType;
import dev.rupiah.internal.type.Types;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Site} gives for one instantiation. The JIT compiler folds all of it.
 *
 * @param decidingClass for a test that an object's class decides, that class
 */
record Shortcut(
    RuntimeType objectType,
    RuntimeType callTypes,
    @Nullable RuntimeType type,
    @Nullable Object helper,
    @Nullable Class<?> decidingClass) {
  /** Takes the place of one that would keep another class loader alive. Nothing matches it. */
  static final Shortcut NONE = new Shortcut(Types.ANY, Types.ANY, null, null, null);

  boolean isFor(RuntimeType otherObjectType, RuntimeType otherCallTypes) {
    return objectType == otherObjectType && callTypes == otherCallTypes;
  }

  boolean isInstance(@Nullable Object object) {
    return decidingClass != null
        ? decidingClass.isInstance(object)
        : ((Matcher) Objects.requireNonNull(helper)).isInstance(object);
  }
}
