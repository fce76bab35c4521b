package dev.rupiah.internal.serial;

import dev.rupiah.internal.type.Types;
import java.io.ObjectInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the classes that a serialized type names, where the reader is likely to have them. */
final class StreamClasses {
  private final List<@Nullable ClassLoader> loaders = new ArrayList<>();

  StreamClasses(Class<?> outermost, ObjectInputStream in) {
    loaders.add(outermost.getClassLoader());
    loaders.add(in.getClass().getClassLoader());
    loaders.add(Thread.currentThread().getContextClassLoader());
  }

  /** The class, uninitialized, or null if it cannot be loaded. */
  @Nullable Class<?> find(String name) {
    if (name.length() == 2 && name.charAt(0) == ';') {
      return Types.primitive(name.charAt(1));
    }
    for (ClassLoader loader : loaders) {
      Class<?> found = Types.load(name, loader);
      if (found != null) {
        return found;
      }
    }
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(
            frames ->
                frames
                    .map(StackWalker.StackFrame::getDeclaringClass)
                    .filter(caller -> caller.getClassLoader() != null)
                    .map(Class::getClassLoader)
                    .distinct()
                    .flatMap(loader -> Stream.<Class<?>>ofNullable(Types.load(name, loader)))
                    .findFirst())
        .orElse(null);
  }
}
