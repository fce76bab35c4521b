package dev.rupiah.benchmarks.runner;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReportTest {
  private static final Row ROW = new Row("name", "reified", "erased", 1.15, new Startup());

  private final Report report = new Report(Effort.QUICK);

  @Test
  void givesBothSitesAndKeepsTheDigitsOfSmallRatios() {
    report.add(
        ROW,
        new Result(new Ratio(1.5, 0.04, 3.456, 2.304), new Ratio(0.0021, 0.0002, 2.583, 1230)));

    assertThat(report.markdown())
        .contains(
            "quick run",
            "| reified | erased | 1.50 +/- 0.04 | 0.0021 +/- 0.0002 |"
                + " 3.46 ns / 2.30 ns | 2.58 ns / 1230 ns | 1.15 |");
  }

  @Test
  void leavesOutWhatWasNotMeasured() {
    report.add(ROW, new Result(new Ratio(2, Double.NaN, 1.234e9, 6.17e8), null));

    assertThat(report.markdown())
        .contains("| reified | erased | 2.00 |  | 1.23 s / 617 ms |  | 1.15 |");
  }
}
