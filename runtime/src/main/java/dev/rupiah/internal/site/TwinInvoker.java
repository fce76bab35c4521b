package dev.rupiah.internal.site;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Objects;

/** Calls a reified override of a plain generic method, whose twin the caller cannot name. */
final class TwinInvoker extends ClassValue<MethodHandle> {
  private final TwinFinder finder;

  /** The type of the call with all classes erased to Object, so that it pins no class loader. */
  private final MethodType erased;

  private TwinInvoker(TwinFinder finder, MethodType erased) {
    this.finder = finder;
    this.erased = erased;
  }

  /** A handle that takes a receiver, the arguments and the type arguments. */
  static MethodHandle of(TwinFinder finder, MethodType type) {
    MethodType erased = type.erase();
    try {
      MethodHandle select =
          MethodHandles.lookup()
              .findVirtual(
                  TwinInvoker.class,
                  "twinOf",
                  MethodType.methodType(MethodHandle.class, Object.class))
              .bindTo(new TwinInvoker(finder, erased));
      return MethodHandles.foldArguments(MethodHandles.exactInvoker(erased), select).asType(type);
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("TwinInvoker lacks its own method", impossible);
    }
  }

  MethodHandle twinOf(Object receiver) {
    return get(receiver.getClass());
  }

  @Override
  protected MethodHandle computeValue(Class<?> receiver) {
    try {
      return finder.twin(Objects.requireNonNull(finder.holder(receiver))).asType(erased);
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError("Cannot call a generic method of " + receiver.getName(), failure);
    }
  }
}
