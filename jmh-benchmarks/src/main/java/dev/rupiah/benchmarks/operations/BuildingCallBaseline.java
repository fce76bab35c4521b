package dev.rupiah.benchmarks.operations;

import dev.rupiah.benchmarks.harness.ObjectComparison;

/** A static method that makes a box, which keeps its token so as to know its type. */
abstract class BuildingCallBaseline extends ObjectComparison {
  private static final class Box<T> {
    private final Class<T> type;
    private final T value;

    Box(Class<T> type, T value) {
      this.type = type;
      this.value = value;
    }

    @Override
    public String toString() {
      return type.getName() + " " + value;
    }
  }

  private static <T> Box<T> wrap(Class<T> type, T value) {
    return new Box<>(type, value);
  }

  private static final class Caller<T> {
    private final Class<T> type;
    private final T value;

    Caller(Class<T> type, T value) {
      this.type = type;
      this.value = value;
    }

    Box<T> call() {
      return wrap(type, value);
    }
  }

  private final Caller<?>[] callers = new Caller<?>[INPUTS];

  @Override
  protected void prepareBaseline() {
    fill(
        callers,
        site::instantiation,
        new Caller<>(String.class, "one"),
        new Caller<>(Integer.class, 2),
        new Caller<>(Long.class, 3L),
        new Caller<>(Double.class, 4.0));
  }

  @Override
  protected Object baselineAt(int input) {
    return callers[input].call();
  }
}
