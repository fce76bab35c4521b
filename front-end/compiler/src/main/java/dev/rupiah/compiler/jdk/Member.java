package dev.rupiah.compiler.jdk;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A field or method of javac that is reached by name. The jar's manifest opens its packages. */
final class Member {
  private Member() {}

  /** The field, or null on a JDK that lacks it or its class. */
  static @Nullable Field field(String className, String name) {
    try {
      Field field = Class.forName("com.sun.tools.javac." + className).getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (ClassNotFoundException | NoSuchFieldException absent) {
      return null;
    }
  }

  /** The one method with this name and so many parameters, or null on a JDK that lacks it. */
  static @Nullable Method method(Class<?> owner, String name, int parameterCount) {
    for (Method method : owner.getDeclaredMethods()) {
      if (method.getName().equals(name) && method.getParameterCount() == parameterCount) {
        method.setAccessible(true);
        return method;
      }
    }
    return null;
  }

  static boolean isIn(@Nullable Field field, Object object) {
    return field != null && field.getDeclaringClass().isInstance(object);
  }

  static @Nullable Object get(@Nullable Field field, Object object) {
    try {
      return present(field).get(object);
    } catch (IllegalAccessException closed) {
      throw new LinkageError(closed.toString(), closed);
    }
  }

  static void set(@Nullable Field field, Object object, @Nullable Object value) {
    try {
      present(field).set(object, value);
    } catch (IllegalAccessException closed) {
      throw new LinkageError(closed.toString(), closed);
    }
  }

  static Object call(@Nullable Method method, Object receiver, Object... arguments) {
    return Objects.requireNonNull(run(method, receiver, arguments));
  }

  /** Calls a method that may give nothing back. */
  static @Nullable Object run(@Nullable Method method, Object receiver, Object... arguments) {

    try {
      return present(method).invoke(receiver, arguments);
    } catch (InvocationTargetException thrown) {
      // javac steers by unchecked exceptions, which must arrive as they are.
      if (thrown.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      throw thrown.getCause() instanceof Error error
          ? error
          : new LinkageError(thrown.toString(), thrown);
    } catch (IllegalAccessException closed) {
      throw new LinkageError(closed.toString(), closed);
    }
  }

  private static <T> T present(@Nullable T member) {
    if (member == null) {
      throw new LinkageError("this JDK's javac is not one that Rupiah knows; use JDK 17 or 25");
    }
    return member;
  }
}
