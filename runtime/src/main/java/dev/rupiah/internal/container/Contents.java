package dev.rupiah.internal.container;

import dev.rupiah.internal.Settings;
import dev.rupiah.internal.type.RuntimeType;
import dev.rupiah.internal.type.RuntimeType.Kind;
import dev.rupiah.internal.type.Types;
import dev.rupiah.internal.type.Verdict;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Judges one of the JDK's collections, maps or optionals, whose type nobody recorded, by what is in
 * it. Containers nest as deep as types do and may hold themselves, so the search keeps a list of
 * its own, and visits each container once for each type.
 */
public final class Contents {
  private record Question(Object container, RuntimeType type) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Question that && that.container == container && that.type == type;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(container) * 31 + Long.hashCode(type.id());
    }
  }

  private final boolean firstOnly;
  private final Deque<Question> pending = new ArrayDeque<>();
  private final Set<Question> asked = new HashSet<>();
  private Verdict verdict = Verdict.YES;

  private Contents(boolean firstOnly) {
    this.firstOnly = firstOnly;
  }

  public static boolean canJudge(Object object) {
    return (object instanceof Collection<?>
            || object instanceof Map<?, ?>
            || object instanceof Optional<?>)
        && (object.getClass().getClassLoader() == null || object instanceof TypedContainer);
  }

  /**
   * Whether a container, whose class fits the type, has elements that do.
   *
   * @param firstOnly whether to look at the first element alone, as a cast does, in constant time
   */
  public static Verdict judge(Object container, RuntimeType type, boolean firstOnly) {
    Contents search = new Contents(firstOnly);
    try {
      search.open(container, type);
      while (search.verdict != Verdict.NO && !search.pending.isEmpty()) {
        Question next = search.pending.remove();
        search.open(next.container, next.type);
      }
    } catch (ConcurrentModificationException | NoSuchElementException changed) {
      // In Java a cast does not read the container, so another thread's writes must not fail it.
      if (!firstOnly) {
        throw changed;
      }
    }
    return search.verdict;
  }

  private void open(Object container, RuntimeType wanted) {
    RuntimeType type = wanted.withoutExact();
    if (Settings.isStrict() && isMutable(container)) {
      verdict = Verdict.UNKNOWN;
    }
    if (type.kind() == Kind.INTERSECTION) {
      for (int i = 0; i < type.partCount(); i++) {
        check(container, type.part(i));
      }
    } else if (container instanceof Map<?, ?> map && Map.class.isAssignableFrom(type.erasure())) {
      RuntimeType view = (RuntimeType) type.asSuper(Map.class);
      checkAll(map.keySet(), view.part(0));
      checkAll(map.values(), view.part(1));
    } else if (container instanceof Iterable<?> elements
        && Iterable.class.isAssignableFrom(type.erasure())) {
      checkAll(elements, ((RuntimeType) type.asSuper(Iterable.class)).part(0));
    } else if (container instanceof Optional<?> optional && type.erasure() == Optional.class) {
      check(optional.orElse(null), type.part(0));
    } else if (container instanceof Map.Entry<?, ?> entry && type.erasure() == Map.Entry.class) {
      check(entry.getKey(), type.part(0));
      check(entry.getValue(), type.part(1));
    } else {
      verdict = Verdict.UNKNOWN;
    }
  }

  private void checkAll(Iterable<?> elements, RuntimeType argument) {
    if (argument.kind() == Kind.SUPER || argument == Types.ANY || argument == Types.OBJECT) {
      return;
    }
    for (Object element : elements) {
      check(element, argument);
      if (firstOnly || verdict == Verdict.NO) {
        return;
      }
    }
  }

  /**
   * Any object may be in a container of some supertype of X, so a lower bound rules nothing out.
   */
  private void check(@Nullable Object element, RuntimeType argument) {
    if (element == null || argument.kind() == Kind.SUPER || verdict == Verdict.NO) {
      return;
    }
    RuntimeType type = argument.isWildcard() ? argument.part(0) : argument;
    Verdict byType = type.matcher().byType(element);
    boolean isEntry =
        element instanceof Map.Entry<?, ?> && element.getClass().getClassLoader() == null;
    if (byType == Verdict.UNKNOWN && (canJudge(element) || isEntry)) {
      Question question = new Question(element, type);
      if (asked.add(question)) {
        pending.add(question);
      }
    } else if (byType != Verdict.YES) {
      verdict = byType;
    }
  }

  private static boolean isMutable(Object container) {
    String name = container.getClass().getName();
    return !(container instanceof Optional<?>
        || name.startsWith("java.util.ImmutableCollections$")
        || name.startsWith("java.util.Collections$Empty")
        || name.startsWith("java.util.Collections$Singleton")
        || name.equals("java.util.Collections$CopiesList")
        || name.equals("java.util.KeyValueHolder"));
  }
}
