package dev.rupiah.internal;

import java.lang.invoke.MethodHandles;

/** Reaches into the classes that Rupiah has compiled, whatever their access. */
public final class Access {
  private Access() {}

  /** A look-up with private access to the class. The agent opens such packages to the runtime. */
  public static MethodHandles.Lookup lookupIn(Class<?> type) {
    try {
      Access.class.getModule().addReads(type.getModule());
      return MethodHandles.privateLookupIn(type, MethodHandles.lookup());
    } catch (IllegalAccessException closed) {
      throw new IllegalStateException(
          "Rupiah's runtime cannot reach "
              + type.getName()
              + ". Add 'opens "
              + type.getPackageName()
              + ";' to "
              + type.getModule()
              + ".",
          closed);
    }
  }
}
