package dev.rupiah.internal;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reaches into the classes that Rupiah has compiled, whatever their access. */
public final class Access {
  private static volatile @Nullable Consumer<AccessibleObject> jdkOpener;

  private Access() {}

  /** The agent has the means to open the JDK's own classes, and hands them over here. */
  public static void setJdkOpener(Consumer<AccessibleObject> opener) {
    jdkOpener = opener;
  }

  /** Makes a member of one of the JDK's containers accessible. */
  public static void openJdkMember(AccessibleObject member) {
    Consumer<AccessibleObject> opener = jdkOpener;
    if (opener != null) {
      opener.accept(member);
    } else {
      member.setAccessible(true);
    }
  }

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
