package dev.rupiah.benchmarks.operations;

import dev.rupiah.benchmarks.harness.BooleanComparison;

/** A binary method under an F-bound. The cast of its argument is in javac's bridge method. */
abstract class BinaryCallBaseline extends BooleanComparison {
  private abstract static class Key<S extends Key<S>> {
    abstract boolean before(S other);
  }

  private static class Day extends Key<Day> {
    final int number;

    Day(int number) {
      this.number = number;
    }

    @Override
    boolean before(Day other) {
      return number < other.number;
    }
  }

  private static class Instant extends Key<Instant> {
    final long nanos;

    Instant(long nanos) {
      this.nanos = nanos;
    }

    @Override
    boolean before(Instant other) {
      return nanos < other.nanos;
    }
  }

  private static class Weight extends Key<Weight> {
    final double grams;

    Weight(double grams) {
      this.grams = grams;
    }

    @Override
    boolean before(Weight other) {
      return grams < other.grams;
    }
  }

  private static class Letter extends Key<Letter> {
    final char code;

    Letter(char code) {
      this.code = code;
    }

    @Override
    boolean before(Letter other) {
      return code < other.code;
    }
  }

  private static final class Range<K extends Key<K>> {
    private final K from;
    private final K to;

    Range(K from, K to) {
      this.from = from;
      this.to = to;
    }

    boolean ascends() {
      return from.before(to);
    }
  }

  private final Range<?>[] ranges = new Range<?>[INPUTS];

  @Override
  protected void prepareBaseline() {
    fill(
        ranges,
        site::receiver,
        new Range<Day>(new Day(1), new Day(2)),
        new Range<Instant>(new Instant(2), new Instant(1)),
        new Range<Weight>(new Weight(1), new Weight(2)),
        new Range<Letter>(new Letter('b'), new Letter('a')));
  }

  @Override
  protected boolean baselineAt(int input) {
    return ranges[input].ascends();
  }
}
