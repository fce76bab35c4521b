package dev.rupiah.internal.container;

import dev.rupiah.internal.type.RuntimeType;
import org.jspecify.annotations.Nullable;

/**
 * A subclass of a JDK container that has a field for its type. The build writes one for each of the
 * {@link Containers}, with each public constructor twice: as it is, and with the type last.
 */
public interface TypedContainer {
  /**
   * The type, or null if plain code made the object. The name keeps it from looking like a
   * property.
   */
  @Nullable RuntimeType rupiahType();
}
