package dev.rupiah.internal.array;

import dev.rupiah.internal.type.ClassInfo;
import dev.rupiah.internal.type.RuntimeType;
import dev.rupiah.internal.type.TypeSource;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The types of arrays, which have no room for one, by their identity. It is never asked about an
 * array class that has no entry.
 *
 * <p>An entry holds its type weakly too, and the type is pinned to its class loaders instead.
 * Otherwise an array in a static field would keep its own class loaded through this table.
 */
final class ArrayTable extends TypeSource {
  private static final ArrayTable SOURCE = new ArrayTable();
  private static final ConcurrentHashMap<Object, Entry> ENTRIES = new ConcurrentHashMap<>();
  private static final ReferenceQueue<Object> COLLECTED = new ReferenceQueue<>();

  private ArrayTable() {}

  static void enter(Object array, RuntimeType type) {
    for (Reference<?> stale = COLLECTED.poll(); stale != null; stale = COLLECTED.poll()) {
      ENTRIES.remove(stale);
    }
    ClassInfo info = ClassInfo.of(array.getClass());
    if (info.source() == null) {
      info.setSource(SOURCE);
    }
    Entry entry = new Entry(array, type.pinned());
    ENTRIES.put(entry, entry);
  }

  static @Nullable RuntimeType find(Object array) {
    return ClassInfo.of(array.getClass()).source() == null ? null : SOURCE.typeOf(array);
  }

  @Override
  public @Nullable RuntimeType typeOf(Object array) {
    Entry entry = ENTRIES.get(new Probe(array));
    return entry == null ? null : entry.type.get();
  }

  private record Probe(Object array) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Entry entry && entry.refersTo(array);
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(array);
    }
  }

  /** Each array is entered once, so an entry equals only itself. */
  private static final class Entry extends WeakReference<Object> {
    private final int hash;
    private final Reference<RuntimeType> type;

    Entry(Object array, Reference<RuntimeType> type) {
      super(array, COLLECTED);
      this.hash = System.identityHashCode(array);
      this.type = type;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
