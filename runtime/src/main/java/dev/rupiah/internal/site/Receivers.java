package dev.rupiah.internal.site;

import dev.rupiah.internal.type.ClassInfo;
import dev.rupiah.internal.type.Lifetime;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The classes of receiver that one call has met, and whether each takes type arguments. */
public final class Receivers extends ClassValue<Boolean> {
  private static final int MAX_LISTED = 8;
  private static final Class<?>[] NONE = {};

  private final Lifetime lifetime;
  private final TwinFinder finder;

  // Comparing with a few classes is faster than the look-up that this class inherits.
  private @Nullable Class<?> firstReified;
  private @Nullable Class<?> firstPlain;
  private Class<?>[] reified = NONE;

  Receivers(Class<?> caller, TwinFinder finder) {
    this.lifetime = ClassInfo.lifetimeOf(caller);
    this.finder = finder;
  }

  boolean takesTypes(Class<?> receiver) {
    return receiver == firstReified || (receiver != firstPlain && search(receiver));
  }

  private boolean search(Class<?> receiver) {
    for (Class<?> listed : reified) {
      if (listed == receiver) {
        return true;
      }
    }
    return get(receiver);
  }

  @Override
  protected Boolean computeValue(Class<?> receiver) {
    boolean takesTypes = finder.holder(receiver) != null;
    if (ClassInfo.lifetimeOf(receiver).outlasts(lifetime)) {
      list(receiver, takesTypes);
    }
    return takesTypes;
  }

  private synchronized void list(Class<?> receiver, boolean takesTypes) {
    if (!takesTypes) {
      firstPlain = firstPlain == null ? receiver : firstPlain;
    } else if (firstReified == null) {
      firstReified = receiver;
    } else if (reified.length < MAX_LISTED) {
      Class<?>[] more = Arrays.copyOf(reified, reified.length + 1);
      more[reified.length] = receiver;
      reified = more;
    }
  }
}
