package dev.rupiah.benchmarks.runner;

import dev.rupiah.benchmarks.harness.Site;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.util.Statistics;

/**
 * Measures both halves of a benchmark class, at both kinds of site, in one JMH run.
 *
 * @param name the class's simple name, less {@code Benchmark}; javac builds this class before
 *     Rupiah builds that one
 */
record Jmh(String name) implements Experiment {
  private static final double CONFIDENCE = 0.95;

  String className() {
    return "dev.rupiah.benchmarks.operations." + name + "Benchmark";
  }

  @Override
  public Result run(Layout layout, Effort effort, Path folder) throws IOException {
    Path log = folder.resolve("jmh.log");
    TimeValue iteration = TimeValue.milliseconds(effort.iterationMillis);
    Options options =
        new OptionsBuilder()
            .include("^" + Pattern.quote(className() + "."))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(effort.forks)
            .warmupIterations(effort.warmups)
            .warmupTime(iteration)
            .measurementIterations(effort.iterations)
            .measurementTime(iteration)
            // Page faults on a heap that is touched for the first time would swamp allocation.
            .jvmArgs("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch", layout.agentOption())
            .shouldFailOnError(true)
            .output(log.toString())
            .resultFormat(ResultFormatType.JSON)
            .result(folder.resolve("jmh.json").toString())
            .build();
    try {
      Collection<RunResult> runs = new Runner(options).run();
      return new Result(ratio(runs, Site.CLEAN), ratio(runs, Site.POLLUTED));
    } catch (RunnerException e) {
      throw new IOException("JMH failed (" + e + "); see " + log, e);
    }
  }

  private Ratio ratio(Collection<RunResult> runs, Site site) throws IOException {
    Statistics rupiah = find(runs, "rupiah", site);
    Statistics baseline = find(runs, "baseline", site);
    return Ratio.ofMeans(
        rupiah.getMean(),
        rupiah.getMeanErrorAt(CONFIDENCE),
        baseline.getMean(),
        baseline.getMeanErrorAt(CONFIDENCE));
  }

  private Statistics find(Collection<RunResult> runs, String method, Site site) throws IOException {
    String benchmark = className() + "." + method;
    for (RunResult run : runs) {
      if (run.getParams().getBenchmark().equals(benchmark)
          && site.name().equals(run.getParams().getParam("site"))) {
        return run.getPrimaryResult().getStatistics();
      }
    }
    throw new IOException("JMH gave no result for " + benchmark + " at a " + site + " site");
  }
}
