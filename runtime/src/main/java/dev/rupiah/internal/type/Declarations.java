package dev.rupiah.internal.type;

import dev.rupiah.internal.format.ClassSignature;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The metadata of the classes that the agent has rewritten. The runtime needs it before a class is
 * initialized, and sometimes instead, so the class cannot hand it over itself.
 */
public final class Declarations {
  private static final Map<@Nullable ClassLoader, Map<String, Declared>> BY_LOADER =
      new WeakHashMap<>();

  private Declarations() {}

  /** The header of a reified class, and its {@link ClassFlags}. */
  public record Declared(ClassSignature signature, int flags) {
    public boolean has(int flag) {
      return (flags & flag) != 0;
    }
  }

  public static synchronized void register(
      @Nullable ClassLoader loader, String binaryName, Declared declared) {
    Map<String, Declared> classes = BY_LOADER.get(loader);
    if (classes == null) {
      classes = new HashMap<>();
      BY_LOADER.put(loader, classes);
    }
    classes.put(binaryName, declared);
  }

  static synchronized @Nullable Declared find(Class<?> type) {
    Map<String, Declared> classes = BY_LOADER.get(type.getClassLoader());
    return classes == null ? null : classes.get(type.getName());
  }
}
