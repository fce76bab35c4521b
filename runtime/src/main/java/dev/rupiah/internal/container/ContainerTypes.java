package dev.rupiah.internal.container;

import dev.rupiah.internal.Settings;
import dev.rupiah.internal.format.Containers;
import dev.rupiah.internal.type.ClassInfo;
import dev.rupiah.internal.type.RuntimeType;
import dev.rupiah.internal.type.TypeSource;
import dev.rupiah.internal.type.Types;
import java.util.Objects;

/** The type and the class of a typed container, as Rupiah code sees them. */
public final class ContainerTypes extends TypeSource {
  @Override
  public RuntimeType typeOf(Object object) {
    RuntimeType type = ((TypedContainer) object).rupiahType();
    return type != null ? type : ClassInfo.of(classOf(object, object.getClass())).unknownType();
  }

  /** What {@code getClass()} gives in a {@code .rupiah} file, from what it gives the JVM. */
  public static Class<?> classOf(Object object, Class<?> actual) {
    return object instanceof TypedContainer
        ? Objects.requireNonNull(actual.getSuperclass())
        : actual;
  }

  /** The class that stands in for a class when Rupiah code makes an object of it. */
  public static Class<?> classToMake(Class<?> type) {
    Class<?> typed =
        Settings.typesContainers() && Containers.NAMES.contains(type.getName())
            ? Types.load(
                Containers.typedName(type.getName()), ContainerTypes.class.getClassLoader())
            : null;
    return typed != null ? typed : type;
  }
}
