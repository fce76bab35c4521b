package dev.rupiah.internal.site;

import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Decides, at a call of an overridable generic method, between the twin and the original. The twin
 * is right only if the method that the receiver's class has is reified. So a plain override, a
 * proxy or a mock is called by the method that it knows, and never sees a twin.
 *
 * @param declared the receiver's static type, if the twin is right for exactly that class
 */
public record VirtualCall(@Nullable Class<?> declared, Receivers receivers) {
  static VirtualCall of(Class<?> caller, @Nullable Class<?> declared, TwinFinder finder) {
    boolean direct =
        declared != null
            && !Modifier.isAbstract(declared.getModifiers())
            && finder.holder(declared) != null;
    return new VirtualCall(direct ? declared : null, new Receivers(caller, finder));
  }

  /**
   * For null it is the original, so that the JVM's message names the method that the user wrote.
   */
  public static boolean takesTypes(@Nullable Object receiver, VirtualCall call) {
    return receiver != null
        && (receiver.getClass() == call.declared || call.receivers.takesTypes(receiver.getClass()));
  }
}
