package dev.rupiah.benchmarks.operations;

import dev.rupiah.benchmarks.harness.BooleanComparison;

/** An overridden method that takes a token. */
abstract class VirtualCallBaseline extends BooleanComparison {
  private static class Filter {
    <T> boolean accepts(Class<T> type, Object subject) {
      return type.isInstance(subject);
    }
  }

  private static final class Except extends Filter {
    @Override
    <T> boolean accepts(Class<T> type, Object subject) {
      return !type.isInstance(subject);
    }
  }

  private static final class OnlyOrNumber extends Filter {
    @Override
    <T> boolean accepts(Class<T> type, Object subject) {
      return type.isInstance(subject) || subject instanceof Number;
    }
  }

  private static final class ExceptOrText extends Filter {
    @Override
    <T> boolean accepts(Class<T> type, Object subject) {
      return !type.isInstance(subject) || subject instanceof String;
    }
  }

  private static final class Caller<T> {
    private final Class<T> type;

    Caller(Class<T> type) {
      this.type = type;
    }

    boolean call(Filter filter, Object subject) {
      return filter.accepts(type, subject);
    }
  }

  private final Caller<?>[] callers = new Caller<?>[INPUTS];
  private final Filter[] filters = new Filter[INPUTS];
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
    fill(
        filters,
        site::receiver,
        new Filter(),
        new Except(),
        new OnlyOrNumber(),
        new ExceptOrText());
    fill(subjects, site::subject, "one", 2, 3L, 4.0);
  }

  @Override
  protected boolean baselineAt(int input) {
    return callers[input].call(filters[input], subjects[input]);
  }
}
