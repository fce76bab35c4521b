package dev.rupiah.benchmarks.operations;

import dev.rupiah.benchmarks.harness.BooleanComparison;

/**
 * {@code instanceof Box}. Erased boxes are all alike, so other classes stand in for those that must
 * fail the test, and both halves branch the same way.
 */
abstract class ConstantTestBaseline extends BooleanComparison {
  private static class Box<T> {}

  private static class Bag<T> {}

  private static class Jar<T> {}

  private static class Tin<T> {}

  private final Object[] subjects = new Object[INPUTS];

  @Override
  protected void prepareBaseline() {
    fill(
        subjects,
        site::subject,
        new Box<String>(),
        new Bag<Integer>(),
        new Jar<Long>(),
        new Tin<Double>());
  }

  @Override
  protected boolean baselineAt(int input) {
    return subjects[input] instanceof Box;
  }
}
