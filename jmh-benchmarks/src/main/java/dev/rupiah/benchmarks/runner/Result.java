package dev.rupiah.benchmarks.runner;

import org.jspecify.annotations.Nullable;

/**
 * What was measured for a row.
 *
 * @param polluted null if the row times whole processes, and so has no one site
 */
record Result(Ratio clean, @Nullable Ratio polluted) {}
