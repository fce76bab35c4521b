package dev.rupiah.benchmarks.runner;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The results so far, as Markdown. It is ASCII, so that it prints alike in every locale. */
final class Report {
  private final Effort effort;
  private final List<String> lines = new ArrayList<>();

  Report(Effort effort) {
    this.effort = effort;
  }

  void add(Row row, Result result) {
    lines.add(
        String.join(
            " | ",
            "| " + row.operation(),
            row.baseline(),
            ratio(result.clean()),
            ratio(result.polluted()),
            times(result.clean()),
            times(result.polluted()),
            row.target() + " |"));
  }

  String markdown() {
    return """
        %s %s, %s %s, %d processors; %s run.

        | Operation | Baseline | Clean | Polluted | Clean times | Polluted times | Target |
        | --- | --- | --- | --- | --- | --- | --- |
        %s

        Ratios are Rupiah's time over the baseline's; times are Rupiah's, then the baseline's.
        Operations give means, with 95%% confidence intervals over JMH's iterations.
        Start-up and compiling give the median of paired runs, with the median deviation from it.
        """
        .formatted(
            System.getProperty("java.vm.name"),
            Runtime.version(),
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            Runtime.getRuntime().availableProcessors(),
            effort.name().toLowerCase(Locale.ROOT),
            String.join("\n", lines));
  }

  static String ratio(@Nullable Ratio ratio) {
    if (ratio == null) {
      return "";
    }
    // Small ratios get more places, to keep two significant digits.
    String format = "%." + Math.max(2, 1 - (int) Math.floor(Math.log10(ratio.value()))) + "f";
    String value = String.format(Locale.ROOT, format, ratio.value());
    return Double.isNaN(ratio.error())
        ? value
        : value + " +/- " + String.format(Locale.ROOT, format, ratio.error());
  }

  private static String times(@Nullable Ratio ratio) {
    return ratio == null ? "" : time(ratio.rupiahNanos()) + " / " + time(ratio.baselineNanos());
  }

  private static String time(double nanos) {
    if (nanos >= 1e9) {
      return round(nanos / 1e9) + " s";
    }
    return nanos >= 1e6 ? round(nanos / 1e6) + " ms" : round(nanos) + " ns";
  }

  private static String round(double number) {
    return BigDecimal.valueOf(number).round(new MathContext(3)).toPlainString();
  }
}
