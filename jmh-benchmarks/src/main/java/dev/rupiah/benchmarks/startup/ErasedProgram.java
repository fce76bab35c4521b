package dev.rupiah.benchmarks.startup;

import java.lang.reflect.Array;

/** {@code ReifiedProgram}, with class tokens in the place of type arguments. */
public final class ErasedProgram {
  private static final class Box<T> {
    private final Class<T> type;
    private final T value;

    Box(Class<T> type, T value) {
      this.type = type;
      this.value = value;
    }

    boolean fits(Object other) {
      return type.isInstance(other);
    }

    @SuppressWarnings("unchecked") // The token is T's class.
    T[] toArray() {
      T[] array = (T[]) Array.newInstance(type, 1);
      array[0] = value;
      return array;
    }
  }

  private ErasedProgram() {}

  private static <T> Box<T> wrap(Class<T> type, T value) {
    return new Box<>(type, value);
  }

  public static void main(String[] arguments) {
    Box<String> text = wrap(String.class, "one");
    Object number = wrap(Integer.class, 2);
    System.out.println(text.fits("three"));
    System.out.println(number instanceof Box<?> box && box.type == String.class);
    System.out.println(text.toArray().getClass().getName());
  }
}
