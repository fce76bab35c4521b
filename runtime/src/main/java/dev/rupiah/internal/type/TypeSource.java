package dev.rupiah.internal.type;

import org.jspecify.annotations.Nullable;

/**
 * Finds the type of an object whose class is not reified, but whose maker has left it somewhere.
 */
public abstract class TypeSource {
  /** The object's type, or null if only its class is known. */
  public abstract @Nullable RuntimeType typeOf(Object object);
}
