/**
 * One benchmark for each operation. {@code XBaseline.java} is its erased half, and {@code
 * XBenchmark.rupiah} extends that with the reified half.
 */
@NullMarked
package dev.rupiah.benchmarks.operations;

import org.jspecify.annotations.NullMarked;
