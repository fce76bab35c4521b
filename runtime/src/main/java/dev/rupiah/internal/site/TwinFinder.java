package dev.rupiah.internal.site;

import dev.rupiah.internal.Access;
import dev.rupiah.internal.type.ClassInfo;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** Finds out whether the method that the JVM selects for a class (JVMS 5.4.6) has a twin. */
final class TwinFinder {
  private static final String TYPES = "Ldev/rupiah/internal/type/RuntimeType;";

  private final String name;
  private final String descriptor;
  private final String twinDescriptor;

  TwinFinder(String name, String descriptor) {
    this.name = name;
    this.descriptor = descriptor;
    this.twinDescriptor = descriptor.replace(")", TYPES + ")");
  }

  /** The class that declares both the selected method and its twin, if one does. */
  @Nullable Class<?> holder(Class<?> receiver) {
    if (!hasReifiedSupertype(receiver)) {
      return null;
    }
    Class<?> declaring = declaringClass(receiver, descriptor);
    return declaring != null
            && ClassInfo.of(declaring).isReified()
            && declaringClass(declaring, twinDescriptor) == declaring
        ? declaring
        : null;
  }

  /** The twin that the given class declares. */
  MethodHandle twin(Class<?> holder) throws ReflectiveOperationException {
    return find(holder, twinDescriptor);
  }

  private static boolean hasReifiedSupertype(@Nullable Class<?> type) {
    if (type == null || type.getClassLoader() == null) {
      return false;
    }
    boolean found = ClassInfo.of(type).isReified() || hasReifiedSupertype(type.getSuperclass());
    for (Class<?> direct : type.getInterfaces()) {
      found = found || hasReifiedSupertype(direct);
    }
    return found;
  }

  private @Nullable Class<?> declaringClass(Class<?> receiver, String wanted) {
    try {
      for (Class<?> type = receiver; type != null; type = type.getSuperclass()) {
        for (Method method : type.getDeclaredMethods()) {
          if (matches(method, wanted)) {
            return type;
          }
        }
      }
      for (Method method : receiver.getMethods()) {
        if (method.isDefault() && matches(method, wanted)) {
          return method.getDeclaringClass();
        }
      }
      return null;
    } catch (NoClassDefFoundError absent) {
      return resolvedClass(receiver, wanted);
    }
  }

  /** Slower to start than reflection, but it loads no class that only other methods mention. */
  private @Nullable Class<?> resolvedClass(Class<?> receiver, String wanted) {
    try {
      return Access.lookupIn(receiver).revealDirect(find(receiver, wanted)).getDeclaringClass();
    } catch (ReflectiveOperationException | TypeNotPresentException absent) {
      return null;
    }
  }

  private MethodHandle find(Class<?> type, String wanted) throws ReflectiveOperationException {
    MethodType methodType = MethodType.fromMethodDescriptorString(wanted, type.getClassLoader());
    return Access.lookupIn(type).findVirtual(type, name, methodType);
  }

  private boolean matches(Method method, String wanted) {
    return method.getName().equals(name)
        && (method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0
        && MethodType.methodType(method.getReturnType(), method.getParameterTypes())
            .toMethodDescriptorString()
            .equals(wanted);
  }
}
