package dev.rupiah.benchmarks.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RatioTest {
  @Test
  void relativeErrorsOfMeansAddInQuadrature() {
    Ratio ratio = Ratio.ofMeans(200, 6, 100, 4);

    assertThat(ratio.value()).isEqualTo(2);
    assertThat(ratio.error()).isCloseTo(0.1, within(1e-12));
  }

  @Test
  void pairsAreDividedBeforeTheMedianIsTaken() {
    assertThat(Ratio.ofPairs(new double[] {20, 30, 900}, new double[] {10, 20, 30}))
        .isEqualTo(new Ratio(2, 0.5, 30, 20));
  }

  @Test
  void evenCountTakesTheMiddleOfTwo() {
    assertThat(Ratio.ofPairs(new double[] {30, 10}, new double[] {10, 10}))
        .isEqualTo(new Ratio(2, 1, 20, 10));
  }

  @Test
  void onePairGivesNoError() {
    assertThat(Ratio.ofPairs(new double[] {3}, new double[] {2}).error()).isNaN();
  }
}
