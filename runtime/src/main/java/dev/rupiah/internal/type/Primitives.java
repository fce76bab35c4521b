package dev.rupiah.internal.type;

import java.util.List;

/** Subtyping among the primitive types (JLS 4.10.1). */
public final class Primitives {
  /** Each is a subtype of those after it. Char joins the chain at int. */
  private static final List<Class<?>> CHAIN =
      List.of(byte.class, short.class, int.class, long.class, float.class, double.class);

  private Primitives() {}

  public static boolean widens(Class<?> from, Class<?> to) {
    int rank = CHAIN.indexOf(from == char.class ? int.class : from);
    return from == to || (rank >= 0 && rank <= CHAIN.indexOf(to));
  }
}
