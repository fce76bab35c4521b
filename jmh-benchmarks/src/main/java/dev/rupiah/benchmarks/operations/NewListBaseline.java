package dev.rupiah.benchmarks.operations;

import dev.rupiah.benchmarks.harness.ObjectComparison;
import java.util.ArrayList;
import java.util.List;

/** {@code new ArrayList<T>()} and one {@code add}, erased. */
abstract class NewListBaseline extends ObjectComparison {
  private static final class Wrapper<T> {
    private final T value;

    Wrapper(T value) {
      this.value = value;
    }

    List<T> wrap() {
      List<T> list = new ArrayList<T>();
      list.add(value);
      return list;
    }
  }

  private final Wrapper<?>[] wrappers = new Wrapper<?>[INPUTS];

  @Override
  protected void prepareBaseline() {
    fill(
        wrappers,
        site::instantiation,
        new Wrapper<>("one"),
        new Wrapper<>(2),
        new Wrapper<>(3L),
        new Wrapper<>(4.0));
  }

  @Override
  protected Object baselineAt(int input) {
    return wrappers[input].wrap();
  }
}
