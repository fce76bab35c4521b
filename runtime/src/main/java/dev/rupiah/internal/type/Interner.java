package dev.rupiah.internal.type;

import dev.rupiah.internal.type.RuntimeType.Kind;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The table that makes each type one object. Parts are interned first, so a look-up compares them
 * by identity and takes the same time at any depth. Types are held weakly: when nobody has one,
 * nobody can tell that the next is another object.
 */
final class Interner {
  private static final ConcurrentHashMap<Object, Entry> TYPES = new ConcurrentHashMap<>();
  private static final ReferenceQueue<RuntimeType> COLLECTED = new ReferenceQueue<>();

  private Interner() {}

  /** The one type of this shape. The array becomes the type's, and must not change afterwards. */
  static RuntimeType intern(Kind kind, Class<?> erasure, RuntimeType[] parts) {
    Shape shape = new Shape(kind, erasure, parts);
    Entry entry = TYPES.get(shape);
    RuntimeType found = entry == null ? null : entry.get();
    if (found != null) {
      return found;
    }
    for (Reference<?> stale = COLLECTED.poll(); stale != null; stale = COLLECTED.poll()) {
      TYPES.remove(stale);
    }
    RuntimeType fresh = new RuntimeType(kind, erasure, parts);
    Entry mine = new Entry(fresh, shape.hash);
    while (found == null) {
      Entry winner = TYPES.putIfAbsent(mine, mine);
      found = winner == null ? fresh : winner.get();
    }
    return found;
  }

  /** What a look-up asks for. */
  private static final class Shape {
    private final Kind kind;
    private final Class<?> erasure;
    private final RuntimeType[] parts;
    private final int hash;

    Shape(Kind kind, Class<?> erasure, RuntimeType[] parts) {
      this.kind = kind;
      this.erasure = erasure;
      this.parts = parts;
      long mixed = (long) erasure.hashCode() + kind.hashCode();
      for (RuntimeType part : parts) {
        mixed = (mixed + part.id()) * 0x9E3779B97F4A7C15L;
      }
      hash = Long.hashCode(mixed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Entry entry && entry.holds(kind, erasure, parts);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /** Once its type is collected, an entry equals only itself. */
  private static final class Entry extends WeakReference<RuntimeType> {
    private final int hash;

    Entry(RuntimeType type, int hash) {
      super(type, COLLECTED);
      this.hash = hash;
    }

    boolean holds(Kind kind, Class<?> erasure, RuntimeType[] parts) {
      RuntimeType type = get();
      return type != null
          && type.kind == kind
          && type.erasure == erasure
          && Arrays.equals(type.parts, parts);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      RuntimeType type = get();
      return this == other
          || (type != null
              && other instanceof Entry entry
              && entry.holds(type.kind, type.erasure, type.parts));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
