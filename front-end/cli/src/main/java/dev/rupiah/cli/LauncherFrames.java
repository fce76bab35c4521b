package dev.rupiah.cli;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Cuts the frames below a program's main method out of its stack traces. */
final class LauncherFrames {
  /** What stands between {@link MainMethod} and the program, on one JDK or another. */
  private static final List<String> REFLECTION =
      List.of("java.lang.reflect.", "java.lang.invoke.", "jdk.internal.reflect.");

  private LauncherFrames() {}

  /** Trims a throwable, its causes and what they suppressed, and returns it. */
  static Throwable removeFrom(Throwable thrown) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Throwable> pending = new ArrayDeque<>(List.of(thrown));
    while (!pending.isEmpty()) {
      Throwable next = pending.remove();
      if (seen.add(next)) {
        next.setStackTrace(trim(next.getStackTrace()));
        Collections.addAll(pending, next.getSuppressed());
        if (next.getCause() != null) {
          pending.add(next.getCause());
        }
      }
    }
    return thrown;
  }

  private static StackTraceElement[] trim(StackTraceElement[] frames) {
    int end = 0;
    while (end < frames.length && !frames[end].getClassName().equals(MainMethod.class.getName())) {
      end++;
    }
    if (end == frames.length) {
      // Made on another thread, or cut short by the JVM.
      return frames;
    }
    while (end > 0 && isReflection(frames[end - 1].getClassName())) {
      end--;
    }
    return Arrays.copyOf(frames, end);
  }

  private static boolean isReflection(String className) {
    return className.equals(Class.class.getName())
        || REFLECTION.stream().anyMatch(className::startsWith);
  }
}
