package dev.rupiah.internal.reflect;

import dev.rupiah.internal.type.RuntimeType;
import dev.rupiah.internal.type.TypeNames;
import java.io.Serializable;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A run-time type as a {@link Type}. It shows its parts on demand, so that it costs the same at any
 * depth. Its subclasses keep the JDK's rules for equality and hashing.
 */
abstract class TypeView implements Type, Serializable {
  private static final long serialVersionUID = 1L;

  private final RuntimeType type;

  /** Zero until it is computed. */
  private transient int hash;

  TypeView(RuntimeType type) {
    this.type = type;
  }

  final RuntimeType type() {
    return type;
  }

  /** The types that this one shows directly. */
  abstract List<Type> inner();

  /** The hash code, once those of the inner types are at hand. */
  abstract int computeHash();

  /** Compares with a type that is not one of ours. */
  abstract boolean equalsForeign(Object other);

  @Override
  public final boolean equals(@Nullable Object other) {
    // Reflection has no exact types, so two types may look the same in it.
    if (other instanceof TypeView view
        && (view.type == type || !(view.type.holdsExact() || type.holdsExact()))) {
      return view.type == type;
    }
    return other != null && equalsForeign(other);
  }

  /** Hashes the innermost types first, so that no call goes deeper than one level. */
  @Override
  public final int hashCode() {
    if (hash == 0) {
      Deque<TypeView> work = new ArrayDeque<>();
      Set<TypeView> opened = Collections.newSetFromMap(new IdentityHashMap<>());
      work.push(this);
      while (!work.isEmpty()) {
        TypeView view = work.element();
        if (view.hash == 0 && opened.add(view)) {
          for (Type part : view.inner()) {
            if (part instanceof TypeView inner) {
              work.push(inner);
            }
          }
        } else {
          view.hash = view.hash == 0 ? view.computeHash() : view.hash;
          work.pop();
        }
      }
    }
    return hash;
  }

  @Override
  public final String toString() {
    return TypeNames.inJava(type);
  }
}
