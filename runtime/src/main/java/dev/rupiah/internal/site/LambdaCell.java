package dev.rupiah.internal.site;

import org.jspecify.annotations.Nullable;

/** Keeps the one object, for one instantiation, of a lambda that captures only type arguments. */
public final class LambdaCell {
  /** A lambda's fields are final, so a race is harmless. */
  private @Nullable Object lambda;

  public @Nullable Object get() {
    return lambda;
  }

  /** Gives the object that every caller from now on will get. */
  public synchronized Object keep(Object made) {
    lambda = lambda == null ? made : lambda;
    return lambda;
  }
}
