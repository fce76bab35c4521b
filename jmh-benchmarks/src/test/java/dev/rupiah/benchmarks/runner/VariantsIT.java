package dev.rupiah.benchmarks.runner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rupiah.benchmarks.harness.Comparison;
import dev.rupiah.benchmarks.harness.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A ratio means something only if both halves do the same job. This JVM has the agent. */
class VariantsIT {
  static Stream<Jmh> benchmarks() {
    return Rows.ALL.stream()
        .map(Row::experiment)
        .filter(Jmh.class::isInstance)
        .map(Jmh.class::cast);
  }

  @ParameterizedTest
  @MethodSource("benchmarks")
  void halvesAgreeOnOneResultAtCleanSite(Jmh benchmark) throws ReflectiveOperationException {
    assertThat(agreedResults(benchmark, Site.CLEAN)).hasSize(1).doesNotContain("false");
  }

  @ParameterizedTest
  @MethodSource("benchmarks")
  void halvesAgreeOnMixedResultsAtPollutedSite(Jmh benchmark) throws ReflectiveOperationException {
    assertThat(agreedResults(benchmark, Site.POLLUTED))
        .satisfiesAnyOf(
            results -> assertThat(results).hasSizeGreaterThanOrEqualTo(4),
            results -> assertThat(results).isEqualTo(Set.of("true", "false")));
  }

  @Test
  void everyBenchmarkClassHasOneRow() throws IOException {
    Path folder =
        Layout.fromSystemProperties().reifiedClasses().resolve("dev/rupiah/benchmarks/operations");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .filteredOn(name -> name.endsWith("Benchmark.class"))
          .containsExactlyInAnyOrderElementsOf(
              benchmarks().map(benchmark -> benchmark.name() + "Benchmark.class").toList());
    }
  }

  private static Set<String> agreedResults(Jmh benchmark, Site site)
      throws ReflectiveOperationException {
    Comparison comparison =
        Class.forName(benchmark.className())
            .asSubclass(Comparison.class)
            .getConstructor()
            .newInstance();
    comparison.site = site;
    comparison.prepare();
    List<String> results = comparison.rupiahResults();
    assertThat(results).hasSize(Comparison.INPUTS).isEqualTo(comparison.baselineResults());
    return Set.copyOf(results);
  }
}
