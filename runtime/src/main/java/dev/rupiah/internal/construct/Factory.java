package dev.rupiah.internal.construct;

import dev.rupiah.internal.type.RuntimeType;
import org.jspecify.annotations.Nullable;

/**
 * Makes objects of one type through one constructor. Each constructor has a subclass of its own,
 * and rewritten code calls {@link #make} itself, so the JIT compiler inlines the {@code new} at
 * each site.
 */
public abstract class Factory {
  /** How many arguments {@link #make} has. */
  public static final int WIDTH = 4;

  protected final RuntimeType type;

  protected Factory(RuntimeType type) {
    this.type = type;
  }

  /** A factory with the same constructor for another instantiation of the class. */
  public abstract Factory forType(RuntimeType other);

  /**
   * Calls the constructor. Unused arguments are null. If it has more than four, the last is an
   * array of the rest. Whatever the constructor throws comes through as it is.
   */
  public abstract Object make(
      @Nullable Object first,
      @Nullable Object second,
      @Nullable Object third,
      @Nullable Object last);
}
