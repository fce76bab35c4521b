package dev.rupiah.internal.construct;

import dev.rupiah.ThisClassException;
import dev.rupiah.internal.site.Site;
import dev.rupiah.internal.type.ClassInfo;
import dev.rupiah.internal.type.ObjectTypes;
import dev.rupiah.internal.type.RuntimeType;
import dev.rupiah.internal.type.TypeNames;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds {@code ThisClass} constructors, which only a class that Rupiah has compiled can have. */
public final class ThisClassConstructors {
  private ThisClassConstructors() {}

  /** For {@code new ThisClass(..)} on an object that has only inherited the constructor. */
  public static void requireOwnClass(Object self, Class<?> declaring, Site parameters) {
    if (self.getClass() != declaring) {
      RuntimeType tuple = parameters.type();
      throw missing(
          ObjectTypes.typeOf(self), IntStream.range(0, tuple.partCount()).mapToObj(tuple::part));
    }
  }

  static Constructor<?> find(RuntimeType type, RuntimeType[] parameters) {
    Class<?> owner = type.erasure();
    if (!ClassInfo.of(owner).isReified() || Modifier.isAbstract(owner.getModifiers())) {
      throw missing(type, Stream.of(parameters));
    }
    Class<?>[] classes = new Class<?>[parameters.length];
    for (int i = 0; i < classes.length; i++) {
      classes[i] = parameters[i].erasure();
    }
    try {
      return owner.getDeclaredConstructor(classes);
    } catch (NoSuchMethodException absent) {
      throw missing(type, Stream.of(parameters));
    }
  }

  /** The first of the parameters is the tag. */
  private static ThisClassException missing(RuntimeType type, Stream<RuntimeType> parameters) {
    return new ThisClassException(
        "Cannot make an object of "
            + TypeNames.brief(type)
            + ": it is abstract, or has no constructor "
            + parameters
                .skip(1)
                .map(TypeNames::brief)
                .collect(Collectors.joining(", ", "ThisClass(", ")"))
            + ". Declare that in "
            + type.erasure().getName()
            + ", and compile the class as a .rupiah file.");
  }
}
