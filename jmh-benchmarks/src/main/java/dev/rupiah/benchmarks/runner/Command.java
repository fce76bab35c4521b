package dev.rupiah.benchmarks.runner;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A process to time. What it prints goes to a file, so that no thread has to compete with it. */
record Command(List<String> words, Path log) {
  /** Runs the two in pairs, taking turns to go first, so that a drift in load falls on both. */
  static Ratio compare(Command rupiah, Command baseline, int pairs)
      throws IOException, InterruptedException {
    double[] rupiahNanos = new double[pairs];
    double[] baselineNanos = new double[pairs];
    for (int pair = 0; pair < pairs; pair++) {
      if (pair % 2 == 0) {
        baselineNanos[pair] = baseline.run();
        rupiahNanos[pair] = rupiah.run();
      } else {
        rupiahNanos[pair] = rupiah.run();
        baselineNanos[pair] = baseline.run();
      }
    }
    return Ratio.ofPairs(rupiahNanos, baselineNanos);
  }

  /** Gives the nanoseconds from start to exit. A failure is never taken for a fast run. */
  double run() throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(log.toFile());
    long start = System.nanoTime();
    int status = builder.start().waitFor();
    long elapsed = System.nanoTime() - start;
    if (status != 0) {
      throw new IOException(words.get(0) + " exited with " + status + "; see " + log);
    }
    return (double) elapsed;
  }
}
