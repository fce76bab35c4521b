package dev.rupiah.benchmarks.operations;

import dev.rupiah.benchmarks.harness.BooleanComparison;

/** A static method that hands a token on to another. */
abstract class StaticCallBaseline extends BooleanComparison {
  private static <T> boolean handOn(Class<T> type, Object subject) {
    return test(type, subject);
  }

  private static <T> boolean test(Class<T> type, Object subject) {
    return type.isInstance(subject);
  }

  private static final class Caller<T> {
    private final Class<T> type;

    Caller(Class<T> type) {
      this.type = type;
    }

    boolean call(Object subject) {
      return handOn(type, subject);
    }
  }

  private final Caller<?>[] callers = new Caller<?>[INPUTS];
  private final Object[] subjects = new Object[INPUTS];

  @Override
  protected void prepareBaseline() {
    fill(
        callers,
        site::instantiation,
        new Caller<>(String.class),
        new Caller<>(Integer.class),
        new Caller<>(Long.class),
        new Caller<>(Double.class));
    fill(subjects, site::subject, "one", 2, 3L, 4.0);
  }

  @Override
  protected boolean baselineAt(int input) {
    return callers[input].call(subjects[input]);
  }
}
