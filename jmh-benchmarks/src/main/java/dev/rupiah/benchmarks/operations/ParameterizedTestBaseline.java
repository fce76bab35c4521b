package dev.rupiah.benchmarks.operations;

import dev.rupiah.benchmarks.harness.BooleanComparison;

/** {@code Class.isInstance}. A token cannot name an instantiation, so each has a subclass. */
abstract class ParameterizedTestBaseline extends BooleanComparison {
  private static class Box<T> {}

  private static class StringBox extends Box<String> {}

  private static class IntegerBox extends Box<Integer> {}

  private static class LongBox extends Box<Long> {}

  private static class DoubleBox extends Box<Double> {}

  private static final class Tester<T> {
    private final Class<T> type;

    Tester(Class<T> type) {
      this.type = type;
    }

    boolean test(Object subject) {
      return type.isInstance(subject);
    }
  }

  private final Tester<?>[] testers = new Tester<?>[INPUTS];
  private final Object[] subjects = new Object[INPUTS];

  @Override
  protected void prepareBaseline() {
    fill(
        testers,
        site::instantiation,
        new Tester<>(StringBox.class),
        new Tester<>(IntegerBox.class),
        new Tester<>(LongBox.class),
        new Tester<>(DoubleBox.class));
    fill(
        subjects, site::subject, new StringBox(), new IntegerBox(), new LongBox(), new DoubleBox());
  }

  @Override
  protected boolean baselineAt(int input) {
    return testers[input].test(subjects[input]);
  }
}
