package dev.rupiah.internal.type;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Which class loaders a type keeps alive. A cache may hold a type strongly only if its owner keeps
 * the same loaders alive anyway.
 */
public final class Lifetime {
  /** Of classes that are unloaded no sooner than the runtime itself. */
  static final Lifetime PERMANENT = new Lifetime(null);

  /** Of types whose classes have loaders that are not on one chain of parents. */
  private static final Lifetime MIXED = new Lifetime(null);

  private final @Nullable ClassLoader loader;

  private final Set<RuntimeType> pinned = ConcurrentHashMap.newKeySet(0);

  private Lifetime(@Nullable ClassLoader loader) {
    this.loader = loader;
  }

  static Lifetime of(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return isAncestor(loader, Lifetime.class.getClassLoader()) ? PERMANENT : new Lifetime(loader);
  }

  /** Whether whatever has the other lifetime can hold this without keeping a loader alive. */
  public boolean outlasts(Lifetime other) {
    return this == PERMANENT || (loader != null && isAncestor(loader, other.loader));
  }

  /**
   * Keeps a type of this lifetime, and all that hangs on it, for as long as its classes are loaded.
   */
  void pin(RuntimeType type) {
    pinned.add(type);
  }

  Lifetime and(Lifetime other) {
    if (other.outlasts(this)) {
      return this;
    }
    return outlasts(other) ? other : MIXED;
  }

  /** A loader counts as its own ancestor, and null is the boot loader. */
  static boolean isAncestor(@Nullable ClassLoader ancestor, @Nullable ClassLoader loader) {
    ClassLoader current = loader;
    while (current != ancestor && current != null) {
      current = current.getParent();
    }
    return current == ancestor;
  }
}
