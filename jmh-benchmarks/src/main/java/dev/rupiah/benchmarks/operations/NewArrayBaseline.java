package dev.rupiah.benchmarks.operations;

import dev.rupiah.benchmarks.harness.ObjectComparison;

/**
 * {@code new String[8]}. A switch picks among the four classes of a polluted site, because a
 * virtual call or reflection would slow the baseline and flatter Rupiah.
 */
abstract class NewArrayBaseline extends ObjectComparison {
  private static final class Maker {
    private final int kind;

    Maker(int kind) {
      this.kind = kind;
    }

    Object[] make() {
      return switch (kind) {
        case 0 -> new String[8];
        case 1 -> new Integer[8];
        case 2 -> new Long[8];
        default -> new Double[8];
      };
    }
  }

  private final Maker[] makers = new Maker[INPUTS];

  @Override
  protected void prepareBaseline() {
    fill(makers, site::instantiation, new Maker(0), new Maker(1), new Maker(2), new Maker(3));
  }

  @Override
  protected Object baselineAt(int input) {
    return makers[input].make();
  }

  @Override
  protected String describe(Object result) {
    return result.getClass().getTypeName() + " of " + ((Object[]) result).length;
  }
}
