package dev.rupiah.benchmarks.harness;

/**
 * What passes through the measured site. JMH forks a JVM for each constant, so both run the same
 * code, and neither spoils the other's profile.
 */
public enum Site {
  /** One instantiation, one class of receiver, and tests that are all true. */
  CLEAN(1),
  /** Four instantiations, four classes of receiver, and tests that go both ways. */
  POLLUTED(4);

  private final int kinds;

  Site(int kinds) {
    this.kinds = kinds;
  }

  /** Which instantiation runs for this input. */
  public int instantiation(int input) {
    return input % kinds;
  }

  /**
   * Which instantiation's value is tested: the running one half the time, else each other in turn.
   */
  public int subject(int input) {
    int round = input / kinds;
    int shift = round % 2 == 0 ? 0 : 1 + round / 2 % 3;
    return (input + shift) % kinds;
  }

  /** Which class receives a call. Each meets every instantiation, with both answers. */
  public int receiver(int input) {
    return input / (2 * kinds) % kinds;
  }
}
