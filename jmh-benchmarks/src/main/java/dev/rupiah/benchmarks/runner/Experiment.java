package dev.rupiah.benchmarks.runner;

import java.io.IOException;
import java.nio.file.Path;

/** A way to measure a row. */
interface Experiment {
  /** Measures, leaving logs and other files in a folder that exists and is this row's alone. */
  Result run(Layout layout, Effort effort, Path folder) throws IOException, InterruptedException;
}
