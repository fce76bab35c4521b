package dev.rupiah.benchmarks.runner;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Rupiah's time as a multiple of the baseline's. An error that too few samples leave open is NaN.
 */
record Ratio(double value, double error, double rupiahNanos, double baselineNanos) {
  /** The ratio of two independent means, whose relative errors add in quadrature. */
  static Ratio ofMeans(double rupiah, double rupiahError, double baseline, double baselineError) {
    double value = rupiah / baseline;
    double error = value * Math.hypot(rupiahError / rupiah, baselineError / baseline);
    return new Ratio(value, error, rupiah, baseline);
  }

  /** The median of the pairs' ratios, and their median deviation: one slow run moves neither. */
  static Ratio ofPairs(double[] rupiah, double[] baseline) {
    double[] ratios =
        IntStream.range(0, rupiah.length).mapToDouble(i -> rupiah[i] / baseline[i]).toArray();
    double value = median(ratios);
    double[] deviations = Arrays.stream(ratios).map(ratio -> Math.abs(ratio - value)).toArray();
    double error = ratios.length > 1 ? median(deviations) : Double.NaN;
    return new Ratio(value, error, median(rupiah), median(baseline));
  }

  private static double median(double[] samples) {
    double[] sorted = Arrays.stream(samples).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
