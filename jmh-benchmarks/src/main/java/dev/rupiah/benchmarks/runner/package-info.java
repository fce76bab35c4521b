/** Measures the rows of the table of targets, and reports them. */
@NullMarked
package dev.rupiah.benchmarks.runner;

import org.jspecify.annotations.NullMarked;
